import { expect, test } from 'vitest';
import { settle } from '../record/index.ts';
import { book, lines } from '../record/records.test-data.ts';
import { unimarcBook } from '../record/samples.test-data.ts';
import type { Trial } from './expression.ts';
import { EXAMPLE, applied, inspector } from './recipes.test-data.ts';
import { RecipeRun } from './run.ts';
import { SHIPPED_RECIPES, TAKE_OVER } from './shipped.ts';

const FIXED = '008 240115s2005####xr############000#0#cze##';

test('each step works on what the earlier ones left, and counts its records', async () => {
  const record = book(
    FIXED,
    '245 00 $aA$cB',
    '490 1# $aEdice',
    '655 #7 $apublikace pro děti',
    '856 40 $uhttp://a.cz',
    '910 ## $aX',
  );
  const run = new RecipeRun(EXAMPLE, { inspector });
  const results = await run.apply([{ record }, undefined, { record: book('245 00 $aA', '910 ## $aABA001') }]);
  expect(lines(results[0]!.state.record)).toEqual([
    '008 240115s2005####xr#####j######000#0#cze##',
    '245 00 $aA /$cB',
    '490 1# $aEdice',
    '655 #7 $apublikace pro děti',
    '830 #0 $aEdice',
    '856 40 $uhttps://a.cz',
    '910 ## $aABA001',
  ]);
  // The third record lost its 910 and got it back.
  expect(results.slice(1)).toEqual([undefined, undefined]);
  expect(run.counts).toEqual([2, 2, 1, 1, 1, 1]);
});

test('steps after a conversion see MARC 21', async () => {
  const steps = [{ convert: true }, { for: 'marc21-bib', set: '245$a', to: 'Nový' }] as const;
  expect(lines(await applied({ steps }, unimarcBook('d'))).join()).toContain('245 00 $aNový$c');
});

test('an expression is tried on the values that it will meet, and a runaway names its step', async () => {
  const tried: Trial['values'][] = [];
  const runTrial = ({ values }: Trial) => tried.push(values) < 2;
  const steps = [
    { replace: '500$a', find: '(A)+', with: 'B', regex: true },
    { delete: '650', when: { path: '500', matches: '(b+)+c' } },
  ];
  await expect(applied({ steps }, book('500 ## $aA', '650 07 $aC'), { runTrial })).rejects.toThrow(
    'Step 2: The regular expression (b+)+c was stopped',
  );
  expect(tried).toEqual([['A'], ['B']]);
});

test('a recipe that needs a sigla is refused without one', () => {
  expect(() => new RecipeRun(TAKE_OVER, { inspector })).toThrow('Step 4: It needs your library’s sigla');
});

test.each([
  ['XXA001', '910 ## $aXXA001$b?'],
  ['', '910 ## $a?$b?'],
])('taking over with the sigla “%s” offers the call number', async (sigla, own) => {
  const record = book('FMT BK', FIXED, '245 00 $aA', '910 ## $aXXB002$b1', '984 ## $aPraha', '996 ## $b1');
  const taken = await applied(TAKE_OVER, record, { sigla, offers: true });
  expect(lines(taken)).toEqual([FIXED, '245 00 $aA', own, '984 ## $aPraha']);
  if (sigla) expect(await applied(TAKE_OVER, record, { sigla })).toEqual(settle(taken).record);
});

test('taking over keeps the library’s own 910 with its call number', async () => {
  const record = book(FIXED, '910 ## $aXXB002$b1', '910 ## $aXXA001$bK 12');
  expect(lines(await applied(TAKE_OVER, record, { sigla: 'XXA001' }))).toEqual([
    FIXED,
    '910 ## $aXXA001$bK 12',
  ]);
});

test('a delivery follows the union catalogue’s profile, whichever the user works in', async () => {
  const record = book(FIXED, '245 00 $aA – B', '900 ## $aXXB002$b9', '910 ## $aXXB002');
  expect(lines(await applied(SHIPPED_RECIPES.get('union-delivery')!, record, { sigla: 'XXA001' }))).toEqual([
    FIXED,
    '245 00 $aA - B',
    '900 ## $aXXA001$b9',
    '910 ## $aXXB002',
    '910 ## $aXXA001',
  ]);
});

test('an AACR2 book becomes RDA, and a record of another kind stays', async () => {
  const recipe = SHIPPED_RECIPES.get('aacr2-to-rda')!;
  const aacr = (...more: string[]) => ({
    ...book(
      FIXED,
      '040 ## $aXXA001$bcze',
      ...more,
      '260 ## $a[S.l.] :$bLípa,$cc2005',
      '300 ## $a21 s., [2] s. příl. :$bil. ;$c20 cm',
    ),
    leader: '00000nam a2200000 a 4500',
  });
  const result = await applied(recipe, aacr('245 00 $aA /$cB ... [et al.]'));
  expect(result.leader).toBe('00000nam a2200000 i 4500');
  expect(lines(result).slice(1)).toEqual([
    '040 ## $aXXA001$bcze$erda',
    '245 00 $aA /$cB [a další]',
    '264 #1 $a[Místo vydání není známé] :$bLípa,$c[2005]',
    '264 #4 $c©2005',
    '300 ## $a21 stran, [2] strany příl. :$bilustrace ;$c20 cm',
    '336 ## $atext$btxt$2rdacontent',
    '337 ## $abez média$bn$2rdamedia',
    '338 ## $asvazek$bnc$2rdacarrier',
  ]);
  const microform = aacr('245 00 $aA$h[mikrodokument]');
  expect(await applied(recipe, microform)).toBe(microform);
});
