import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkWritable, isPlainlyWritable, readAll } from '../index.ts';
import { FIXED, iso, join } from '../samples.test-data.ts';
import { CodePageEntry } from './plain-entries.ts';

const LEGACY_LEADER = '00000nam  2200000 i 4500';
const fieldsWith = (title) => ['001kn1', `008${FIXED}`, '0410 $acze', `24510$a${title} /$cAlena`, 'CAT  $aX'];
const IN_1250 = iso(fieldsWith('P<F8 ED>li<9A> <9E>lu<9D>ou<E8>k<FD> k<F9 F2>'), LEGACY_LEADER);
const IN_UTF_8 = iso(fieldsWith('Příliš žluťoučký kůň'));

/** Copies with one byte changed, mostly to one that means something. */
function damagedCopies(record) {
  const byte = fc.constantFrom(...Buffer.from(' #-^1az\x1b\x1d\x1e\x1f'), 0x81, 0xa0, 0xc5, 0xf8);
  const damage = fc.tuple(fc.integer({ min: 5, max: record.length - 2 }), byte);
  return fc.sample(damage, { seed: 1, numRuns: 1500 }).map(([at, value]) => record.with(at, value));
}

it.each([undefined, 'windows-1250'])(
  'reads a record in a code page the same with and without parsing it, when the encoding given is %s',
  async (encoding) => {
    const reading = ({ record, findings, encoding, verbatim, isSoundLegacy }) => ({
      record,
      rules: findings.map(({ rule }) => rule),
      encoding,
      verbatim,
      isSoundLegacy,
    });
    let unparsed = 0;
    for (const copy of [IN_1250, ...damagedCopies(IN_1250)]) {
      const [, entry] = await readAll(join(IN_1250, copy), { encoding });
      if (!(entry instanceof CodePageEntry)) continue;
      unparsed++;
      // The first record of an input is always parsed.
      const [first] = await readAll(join(copy, IN_1250), { encoding, format: 'mrc' });
      expect([first instanceof CodePageEntry, reading(first)]).toEqual([false, reading(entry)]);
    }
    expect(unparsed).toBeGreaterThan(300);
  },
);

it('calls a record plainly writable only if the writer finds nothing in it', async () => {
  const growing = iso([...fieldsWith('a'), `500  $a${'P<F8 ED>li<9A 9A 9A> '.repeat(800)}`], LEGACY_LEADER);
  const verdicts = new Set();
  for (const copy of [growing, ...damagedCopies(IN_1250), ...damagedCopies(IN_UTF_8)]) {
    const [, entry] = await readAll(join(IN_1250, copy));
    if (!entry?.record) continue;
    verdicts.add(
      `${isPlainlyWritable(entry)} ${checkWritable(entry.record, 'mrc').length}`.replace(/[1-9]\d*/, 'some'),
    );
  }
  expect([...verdicts].sort()).toEqual(['false 0', 'false some', 'true 0']);
});
