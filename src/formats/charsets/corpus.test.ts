import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { corpus, corpusFiles } from '../../../e2e/corpus.ts';
import { readAll } from '../index.ts';
import { rulesOf } from '../samples.test-data.ts';
import { lettersOf, recode, tellingRecords } from './recoding.test-data.ts';

const RECORDS_OF_A_FILE = 20;

describe.skipIf(!corpus)('the encoding of the corpus’s records', () => {
  let opened;
  let files;
  beforeAll(async () => {
    const readable = corpusFiles().filter(({ records }) => records > 0);
    opened = await Promise.all(readable.map(({ path }) => readAll(readFileSync(path))));
    files = tellingRecords(opened);
  }, 60_000);

  it('is recognised in every file as it stands', () => {
    expect(opened.flat().flatMap(rulesOf)).not.toContain('encoding-unrecognised');
  });

  // The least shares that are read right, alone and in a file.
  it.each([
    ['windows-1250', 0.98, 0.99],
    ['iso-8859-2', 0.98, 0.99],
    ['cp852', 0.98, 0.995],
    ['kamenicky', 0.97, 0.98],
    ['windows-1252', 0.88, 0.95],
    ['cp850', 0.84, 0.94],
    ['windows-1257', 0.88, 0.94],
    ['windows-1251', 1, 1],
    ['cp866', 1, 1],
    ['koi8-r', 1, 1],
    ['windows-1253', 1, 1],
  ])(
    'is guessed when they are written in %s',
    async (encoding, leastAlone, leastInFile) => {
      const right = { records: 0, alone: 0, inFile: 0 };
      for (const file of await recode(files, encoding, RECORDS_OF_A_FILE)) {
        const together = await readAll(file.map(({ bytes }) => bytes));
        for (const [at, { bytes, text }] of file.entries()) {
          const [alone] = await readAll(bytes);
          right.records++;
          right.inFile += Number(lettersOf(together[at]) === text);
          if (lettersOf(alone) !== text) continue;
          right.alone++;
          expect(rulesOf(alone)).not.toContain('encoding-unrecognised');
        }
      }
      console.info(encoding, right);
      expect(right.alone / right.records).toBeGreaterThanOrEqual(leastAlone);
      expect(right.inFile / right.records).toBeGreaterThanOrEqual(leastInFile);
    },
    60_000,
  );
});
