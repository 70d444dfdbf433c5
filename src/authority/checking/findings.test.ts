import { expect, test } from 'vitest';
import type { MarcRecord } from '../../record/index.ts';
import { applyEdits } from '../../record/index.ts';
import { book, field, lines } from '../../record/records.test-data.ts';
import type { Heading } from '../index.ts';
import { HeadingCache, PackedAuthorities, authorityFindings } from '../index.ts';

function heading(id: string, text: string, more: Partial<Heading> = {}): Heading {
  const { tag, ind1, subfields } = field(text);
  return { id, tag, ind1, subfields, ...more };
}

const packed = new PackedAuthorities();
[
  heading('t1', '150 ## $apotoky'),
  heading('p1', '100 1# $aVzorová, Alena,$d1950-', { references: ['Černá, Alena, 1950-'] }),
  heading('p2', '100 1# $aVzor, Jan', { note: 'Lékař.' }),
  heading('p3', '100 1# $aVzor, Jan', { note: 'Malíř.' }),
  heading('p4', '100 1# $aVzor, Petr'),
  heading('t2', '150 ## $aC++'),
  heading('g1', '151 ## $aČesko'),
  heading('old', '150 ## $aříčky', { replacedBy: ['older'] }),
  heading('older', '150 ## $aříčky', { replacedBy: ['old', 't1'] }),
  heading('split', '100 1# $aVzor, J.', { replacedBy: ['p2', 'p3'] }),
  ...Array.from({ length: 2000 }, (_, at) => heading(`n${at}`, `150 ## $apojem ${at}`)),
  heading('t1', '150 ## $ařeky', { references: ['veletoky'] }),
].forEach((one) => packed.add(one));
const cache = new HeadingCache(packed);
const check = (record: MarcRecord) => cache.complete(() => authorityFindings(record, cache, true));

test.each([
  ['100 1# $aVzorová, Alena,$d1950-$4aut', '100 1# $aVzorová, Alena,$d1950-$7p1$4aut', true],
  ['700 1# $aVzorová, Alena,$d1950-,$eautor', '700 1# $aVzorová, Alena,$d1950-,$7p1$eautor', true],
  ['600 14 $aČerná, Alena,$d1950-', '600 17 $aVzorová, Alena,$d1950-$7p1$2czenas', true],
  ['650 07 $ařeky$zČesko$2czenas', '650 07 $ařeky$7t1$zČesko$2czenas', true],
  ['650 04 $apojem 1500', '650 07 $apojem 1500$7n1500$2czenas', true],
  ['100 1# $aVzor, Petr', '100 1# $aVzor, Petr$7p4', false],
  ['650 04 $aveletoky', '650 07 $ařeky$7t1$2czenas', false],
  ['650 04 $aŘeky', '650 07 $ařeky$7t1$2czenas', false],
  ['700 12 $aVzorová, Alena,$d1950-$tŘeka', '700 12 $aVzorová, Alena,$d1950-$7p1$tŘeka', false],
  ['700 1# $aVzorová, Alena$7p1$4ill', '700 1# $aVzorová, Alena,$d1950-$7p1$4ill', false],
  ['650 07 $aříčky$7old$2czenas', '650 07 $ařeky$7t1$2czenas', false],
])('%s becomes %s (safe: %s)', async (start, result, safe) => {
  const findings = await check(book(start));
  expect(findings).toMatchObject([{ fixes: [{ safe }] }]);
  const fixed = applyEdits(book(start), findings[0]!.fixes[0]!.edits);
  expect(lines(fixed)).toEqual([result]);
  expect(await check(fixed)).toEqual([]);
});

test.each([
  '100 1# $aVzorová, Alena$d1950-.$7p1$4aut',
  '100 1# $aVzorová, Alena',
  '650 07 $ar\u030ceky$7t1$zČesko$2czenas',
  '650 09 $arivers$7t1$2eczenas',
  '650 07 $ařeky$7unknown',
  '650 04 $ařeky$0http://example.org/1',
  '650 04 $areky',
  '650 04 $aC',
  '650 04 $apotoky',
  '650 04 $aříčky',
  '650 04 $aČesko',
  '650 02 $ařeky',
  '650 07 $ařeky$2psh',
  '650 09 $aC++',
  '710 1# $aČesko.$bSenát',
  '500 ## $aX$7t1',
])('%s is left alone', async (text) => {
  expect(await check(book(text))).toEqual([]);
});

test.each(['100 1# $aVzor, Jan', '100 1# $aVzor, J.$7split'])(
  '%s gets a choice of namesakes',
  async (text) => {
    const [finding] = await check(book(text));
    expect(finding!.fixes).toMatchObject([{ isChoice: true }, { isChoice: true }]);
    expect(JSON.stringify(finding!.fixes.map(({ label }) => label))).toMatch(/Lékař.*Malíř/);
  },
);

test('the number of another kind of heading is reported without a fix', async () => {
  expect(await check(book('650 07 $ařeky$7p1'))).toMatchObject([{ fixes: [] }]);
});

test('a check that cannot wait is told when its headings have come', async () => {
  const fresh = new HeadingCache(packed);
  const work = () => authorityFindings(book('650 04 $ařeky'), fresh, true);
  await new Promise<void>((found) => expect(fresh.meanwhile(work, found)).toEqual([]));
  expect(work()).toHaveLength(1);
});
