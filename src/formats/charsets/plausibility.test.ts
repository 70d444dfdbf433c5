import fc from 'fast-check';
import { expect, it } from 'vitest';
import { loadDecoder, unitsOf } from './decoder.ts';
import { areConvincing, isConvincing, namedLanguages, plausibility } from './plausibility.ts';
import { countMisplaced, ordinaryLetters } from './spelling.ts';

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

it.each(['windows-1250', 'iso-8859-2', 'cp852', 'windows-1251'] as const)(
  'judges ordinary letters in %s by their bytes as it does by their text',
  async (encoding) => {
    const decode = await loadDecoder(encoding, new Uint8Array());
    const units = unitsOf(decode);
    const byte = fc.oneof(
      { weight: 3, arbitrary: fc.constantFrom(...new TextEncoder().encode('aaeeoZ1  ')) },
      { weight: 1, arbitrary: fc.integer({ min: 0x80, max: 0xff }) },
    );
    const named = () => new Set(['cze']);
    let ordinary = 0;
    for (const sample of fc.sample(fc.array(byte, { maxLength: 16 }), { seed: 1, numRuns: 5000 })) {
      const bytes = Uint8Array.from(sample);
      const letters = ordinaryLetters(bytes, units);
      if (!letters?.length) continue;
      ordinary++;
      expect(countMisplaced(decode(bytes), false)).toBe(0);
      expect(areConvincing(letters, named)).toBe(isConvincing(decode(bytes), named));
    }
    expect(ordinary > 100).toBe(encoding !== 'windows-1251');
  },
);

it('takes the letter after a delimiter for a code, and no part of the word', async () => {
  const units = unitsOf(await loadDecoder('windows-1250', new Uint8Array()));
  expect(ordinaryLetters(Uint8Array.of(0x1f, 0x61, 0xc8, 0x65), units)).toEqual(['č'.charCodeAt(0)]);
  expect(ordinaryLetters(Uint8Array.of(0x20, 0x61, 0xc8, 0x65), units)).toBeUndefined();
});

it.each([
  ['000 0 cze d', ['cze']],
  ['\x1fapol\x1fhger', ['pol', 'ger']],
  ['fred', ['fre']],
  ['politika, Weininger, CZE', []],
])('finds the languages named in %j', (text, codes) => {
  expect([...namedLanguages(text)]).toEqual(codes);
});
