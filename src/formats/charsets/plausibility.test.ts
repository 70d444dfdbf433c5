import fc from 'fast-check';
import { expect, it } from 'vitest';
import { plausibility } from './plausibility.ts';
import { countMisplaced } from './spelling.ts';

const words = fc.string({
  unit: fc.constantFrom(...'aaeZK1 -ářěůßıŘČİŽяЫάς§°’\u0301\ufe20\ufe21'),
  maxLength: 7,
});

it('counts the same misplaced spellings with and without its shortcut', () => {
  const texts = fc.sample(words, { seed: 1, numRuns: 20_000 });
  expect(texts.filter((text) => countMisplaced(text) !== countMisplaced(text, false))).toEqual([]);
});

it('gives the full score unless that is below the floor', () => {
  const named = new Set(['cze']);
  fc.assert(
    fc.property(words, fc.integer({ min: -60, max: 0 }), (text, floor) => {
      const [full, quick] = [plausibility(text, named), plausibility(text, named, floor)];
      expect(Math.max(quick, floor)).toBe(Math.max(full, floor));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
