import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpus, corpusFiles } from '../../e2e/corpus.ts';
import { readAll } from './index.ts';
import { detectFlavour, firstValue } from '../record/index.ts';
import { book } from '../record/records.test-data.ts';
import { cardParagraphs } from './card.ts';

function card(...fields: string[]): string[] {
  return cardParagraphs(book(...fields), 'marc21-bib').map(({ text }) => text);
}

test('a card has the heading, the ISBD areas, the notes and the tracings', () => {
  expect(
    card(
      '020 ## $a978-80-00-00000-8$q(vázáno)',
      '100 1# $aVzorová, Alena,$d1950-$7p1$4aut',
      '245 10 $aTichá řeka :$bromán /$cAlena Vzorová',
      '250 ## $a2. vyd.',
      '264 #1 $aBrno :$bLípa,$c2024',
      '490 1# $aProud ;$v3',
      '490 0# $aČetba',
      '650 07 $ařeky$zČesko$2czenas',
    ),
  ).toEqual([
    'Vzorová, Alena, 1950-',
    'Tichá řeka : román / Alena Vzorová. — 2. vyd. — Brno : Lípa, 2024. — (Proud ; 3) (Četba)',
    'ISBN 978-80-00-00000-8 (vázáno)',
    'řeky — Česko',
  ]);
});

test('punctuation is supplied where the record has none, and non-filing marks are not printed', () => {
  expect(
    card('245 00 $a\x98The \x9criver$ba novel$cA. V.', '260 ## $a<<V >>Brně$aPraha$bLípa$c2024'),
  ).toEqual(['The river : a novel / A. V. — V Brně ; Praha : Lípa, 2024']);
});

test('a price without a number is not called an ISBN', () => {
  expect(card('020 ## $cKč 20,00')).toEqual(['Kč 20,00']);
});

test.skipIf(!corpus)('the card of each real Czech record shows its title or heading', async () => {
  let cards = 0;
  for (const { path, name } of corpusFiles(
    'czech-marc21/rdcz/',
    'czech-marc21/clb-',
    'czech-authority/nkcr-tables/wnew',
  )) {
    for (const { record } of await readAll(readFileSync(path))) {
      const title = record && (firstValue(record, '245', 'a') ?? firstValue(record, '100', 'a'));
      if (!record || !title) continue;
      const texts = cardParagraphs(record, detectFlavour(record)).map(({ text }) => text);
      expect(texts.join('\n'), name).toContain(title.replace(/<<|>>/g, '').trim());
      expect(texts.join('\n'), name).not.toMatch(/^$|— —|^\. —| : :| \/ \//m);
      cards += 1;
    }
  }
  expect(cards).toBeGreaterThan(800);
});
