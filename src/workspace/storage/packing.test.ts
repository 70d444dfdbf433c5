import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED, anyDraft } from '../../record/records.test-data.ts';
import { pack, unpack } from './packing.ts';

test('a packed record comes back with its drafts and decisions, and takes one line', () => {
  fc.assert(
    fc.property(anyDraft, fc.string({ unit: 'binary' }), (record, text) => {
      const strays = [{ line: 2, text: `${text}\ud800\n` }];
      const state = { record, flavour: 'unimarc-bib', accepted: ['rule'], strays } as const;
      const packed = pack(state);
      expect(unpack(packed)).toEqual({ state, notes: [] });
      expect(packed).not.toMatch(/[\t\n]/);
    }),
    SEEDED,
  );
});

test('an unreadable record keeps its bytes', () => {
  const bytes = Uint8Array.of(0, 10, 255);
  expect(unpack(pack(undefined, [], bytes))).toEqual({ state: undefined, notes: [], bytes });
});
