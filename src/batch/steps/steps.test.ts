import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { MarcRecord } from '../../record/index.ts';
import { settle } from '../../record/index.ts';
import { SEEDED, anyDraft, book, lines } from '../../record/records.test-data.ts';
import type { Step } from '../recipe.ts';
import { applied } from '../recipes.test-data.ts';

const changed = (record: MarcRecord, step: Step) => applied({ steps: [step] }, record);

const OFFERED = '650 07 $a?$2czenas?';
const TOPICS = ['650 07 $ařeky$2czenas', '650 09 $arivers$2eczenas'];
const ENGLISH = { path: '650$2', equals: 'eczenas' };

// prettier-ignore
test.each<[string, Step, string[], string[]]>([
  ['a field is added in tag order', { add: '500 ##$aB' }, ['245 10 $aA', '650 07 $aC'], ['245 10 $aA', '500 ## $aB', '650 07 $aC']],
  ['a field that is there is not added again', { add: '500 ## $aB' }, ['500 ## $aB'], ['500 ## $aB']],
  ['blanks of other systems are blanks', { add: '910 \\_ $a ABA001 $b 1' }, [], ['910 ## $aABA001$b1']],
  ['an empty subfield is not added', { add: '910 ## $aABA001$b' }, [], ['910 ## $aABA001']],
  ['a field that is only offered is still added', { add: '041 0# $acze' }, ['041 0# $acze?'], ['041 0# $acze', '041 0# $acze?']],
  ['a subfield is added once', { append: '700$4', value: 'aut' }, ['700 1# $aA', '700 1# $aB$4aut'], ['700 1# $aA$4aut', '700 1# $aB$4aut']],
  ['a new subfield does not bring an unused field into the record', { append: '650$9', value: 'x' }, [OFFERED], [OFFERED]],

  ['X is any digit', { delete: '6xx' }, ['600 17 $aA', '650 07 $aB', '700 1# $aC'], ['700 1# $aC']],
  ['a list is deleted', { delete: 'system, 650$72, 9XX' }, ['FMT BK', '650 07 $aA$71$2c', '910 ## $aB'], ['650 07 $aA']],
  ['a field goes with its last subfield', { delete: '650$7' }, ['650 07 $71', '650 07 $aA$71$72'], ['650 07 $aA']],
  ['a condition on the step’s own tag spares the other fields', { delete: '650', when: ENGLISH }, TOPICS, [TOPICS[0]!]],
  ['unless it is about the record', { delete: '650', when: { ...ENGLISH, on: 'record' } }, TOPICS, []],
  ['a condition on any field ignores case and diacritics', { delete: '650', when: { path: '*', contains: 'REKY' } }, TOPICS, [TOPICS[1]!]],
  ['all conditions must hold', { delete: '650', when: [ENGLISH, { path: '910' }] }, TOPICS, TOPICS],
  ['a step keeps to its format', { delete: '650', for: 'unimarc-bib' }, TOPICS, TOPICS],

  ['plain text has no special characters', { replace: '*', find: '(s.)', with: '$&' }, ['300 ## $a5 (s.) (st)'], ['300 ## $a5 {dollar}& (st)']],
  ['case counts', { replace: '500', find: 'Č', with: 'x' }, ['500 ## $aČč'], ['500 ## $axč']],
  ['a decomposed letter is found', { replace: '*', find: 'čas', with: 'doba', ignoreCase: true }, ['500 ## $ac\u030cas, Čas'], ['500 ## $adoba, doba']],
  ['a letter is not replaced under its accent', { replace: '*', find: 'c', with: 'k' }, ['500 ## $ac\u030c c'], ['500 ## $ac\u030c k']],
  ['an expression has groups', { replace: '300$a', find: '(\\d+) s\\.', with: '$1 stran', regex: true }, ['300 ## $a5 s.$e2 s.'], ['300 ## $a5 stran$e2 s.']],
  ['an emptied subfield leaves the record', { replace: '*', find: 'x', with: '' }, ['500 ## $ax', '650 07 $aA$bx$c'], ['650 07 $aA$c']],
  ['an offered value is not replaced', { replace: '*', find: 'czenas', with: 'mesh' }, [OFFERED], [OFFERED]],

  ['a range of positions is set', { set: '008/02-04', to: 'xr#' }, ['008 abcdefg'], ['008 abxr#fg']],
  ['a position of a data field is in $a', { set: '100/1', to: 'X' }, ['100 ## $aabc$babc'], ['100 ## $aaXc$babc']],
  ['an indicator is set', { set: '245/ind1', to: '0' }, ['245 14 $aA'], ['245 04 $aA']],
  ['a subfield is set, or added to its field', { set: '910$b', to: '1' }, ['910 ## $b2', '910 ## $aA'], ['910 ## $b1', '910 ## $aA$b1']],
  ['a control field is set', { set: '003', to: 'CZ PrNK' }, ['003 X'], ['003 CZ PrNK']],

  ['a field is retagged in its place within its block', { move: '590', to: '500' }, ['504 ## $aA', '590 ## $aB'], ['504 ## $aA', '500 ## $aB']],
  ['a field moves to another block', { move: '440', to: '830' }, ['440 #0 $aA', '650 07 $aB'], ['650 07 $aB', '830 #0 $aA']],
  ['a control field never gets a data tag', { move: 'FMT', to: '990' }, ['FMT BK'], ['FMT BK']],
  ['a pattern does not retag control fields', { move: '0XX', to: '999' }, ['001 1', '035 ## $a2'], ['001 1', '999 ## $a2']],
  ['a field is copied with other indicators', { copy: '440', to: '490', indicators: '1#' }, ['440 #0 $aA'], ['440 #0 $aA', '490 1# $aA']],
  ['a subfield is recoded in its place', { move: '6XX$7', to: '$0' }, ['650 07 $aA$71$2c'], ['650 07 $aA$01$2c']],
  ['a subfield is copied within its field', { copy: '650$7', to: '650$0' }, ['650 07 $aA$71'], ['650 07 $aA$71$01']],
  ['each value gets a field with valid indicators', { copy: '490$a', to: '830$a' }, ['490 1# $aA$aB$v1'], ['490 1# $aA$aB$v1', '830 #0 $aA', '830 #0 $aB']],
  ['a value that is there is not copied again', { copy: '490$a', to: '830$a' }, ['490 1# $aA', '830 #0 $aA$v1'], ['490 1# $aA', '830 #0 $aA$v1']],
  ['several subfields travel together', { move: '100$a4', to: '700$a4' }, ['100 1# $aA$4aut'], ['700 1# $aA$4aut']],
  ['a field that is not repeatable is joined', { move: '500$a', to: '245$b' }, ['245 10 $aA', '500 ## $aB'], ['245 10 $aA$bB']],
  ['a repeatable one is joined when asked', { move: '090$a', to: '910$b', join: true }, ['090 ## $aK 1$bx', '910 ## $aA'], ['090 ## $bx', '910 ## $aA$bK 1']],
  ['a control field is copied to a subfield', { copy: '001', to: '035$a' }, ['001 x1'], ['001 x1', '035 ## $ax1']],
  ['positions are copied', { copy: '008/02-04', to: '044$a' }, ['008 abxxudd'], ['008 abxxudd', '044 ## $axxu']],
  ['a value that finds its control field taken stays', { move: '035$a', to: '001' }, ['001 x1', '035 ## $ax2'], ['001 x1', '035 ## $ax2']],
  ['of two values for one control field none is lost', { move: '035$a', to: '001' }, ['035 ## $a1', '035 ## $a2'], ['001 1', '035 ## $a2']],

  ['fields are sorted', { sort: 'fields' }, ['650 07 $aB', '245 10 $aA'], ['245 10 $aA', '650 07 $aB']],
  ['a rule’s fix is made alone', { fix: 'isbd-punctuation' }, ['245 10 $aA  B$cC'], ['245 10 $aA  B /$cC']],
  ['a guess is not a safe fix', { fix: 'isbn', safe: true }, ['020 ## $a978-80-00-00000-1'], ['020 ## $a978-80-00-00000-1']],
  ['all safe fixes are made', { fix: 'safe' }, ['245 00 $aA  B$cC'], ['245 00 $aA B /$cC']],
])('%s', async (_, step, before, after) => {
  expect(lines(await changed(book(...before), step))).toEqual(after);
});

test('a position of the leader is set', async () => {
  expect((await changed(book(), { set: 'ldr/5', to: 'c' })).leader).toBe('00000cam a2200000 i 4500');
});

test('a step does the same with and without drafts, spares other tags, and is done after one run', async () => {
  const steps = fc.constantFrom<Step>(
    { delete: '650' },
    { move: '650', to: '651' },
    { copy: '650', to: '651' },
    { append: '650$2', value: 'czenas' },
    { delete: '650$a' },
    { move: '650$a', to: '$x' },
    { move: '650$a', to: '653$a' },
    { copy: '650$a', to: '653$a' },
    { replace: '650', find: 'a', with: '' },
    { set: '650/1', to: 'x' },
  );
  const others = (record: MarcRecord): string[] => lines(record).filter((line) => !line.startsWith('65'));
  await fc.assert(
    fc.asyncProperty(anyDraft, steps, async (draft, step) => {
      const once = await changed(draft, step);
      expect(settle(once).record).toEqual(await changed(settle(draft).record, step));
      expect(others(once)).toEqual(others(draft));
      expect(await changed(once, step)).toBe(once);
    }),
    SEEDED,
  );
});
