import { expect, test } from 'vitest';
import { corpus } from '../../../e2e/corpus.ts';
import { tallyLinks } from '../../../e2e/linking.ts';

test.skipIf(!corpus)('headings without their numbers are linked, and none wrongly', async () => {
  expect(await tallyLinks()).toEqual({
    'headings, safe': { right: 481, wrong: 0, unlinked: 174 },
    'headings, authority-link': { right: 655, wrong: 0, unlinked: 0 },
    'references, safe': { right: 412, wrong: 0, unlinked: 237 },
    'references, authority-link': { right: 649, wrong: 0, unlinked: 0 },
  });
});
