import { expect, it } from 'vitest';
import { suggestsPlain } from '../index.ts';
import { sampleRecord } from '../samples.test-data.ts';

it.each([
  [['040 ## $aDLC$beng'], true],
  [['040 ## $aDLC$beng$dABA001'], false],
  [['003 CZ-PrNK'], false],
  [[], false],
])('suggests the plain profile for %j: %s', (lines, expected) => {
  expect(suggestsPlain(sampleRecord('marc21-bib', lines))).toBe(expected);
});
