import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { MarcRecord } from '../record/index.ts';
import { applyEdits, settle } from '../record/index.ts';
import { SEEDED, anyDraft, book, lines } from '../record/records.test-data.ts';
import type { BatchInput } from './request.ts';
import { batchChange } from './request.ts';
import { batchEdits, replacer } from './steps.ts';

type Typed = Partial<BatchInput>;

function request(typed: Typed): ReturnType<typeof batchChange> {
  const texts = { tag: '', code: '', containing: '', line: '', toTag: '', toCode: '', value: '', start: '' };
  return batchChange({
    type: 'replace',
    ...texts,
    find: '',
    replacement: '',
    regex: false,
    matchCase: false,
    ...typed,
  });
}

function changed(record: MarcRecord, typed: Typed): MarcRecord {
  const change = request(typed);
  if (!change || 'key' in change) throw new Error(`Refused: ${change?.key}`);
  return applyEdits(
    record,
    batchEdits(record, change, change.type === 'replace' ? replacer(change) : String),
  );
}

const OFFERED = '650 07 $a?$2czenas?';

test.each<[string, Typed, string[], string[]]>([
  [
    'a field is added in tag order',
    { type: 'addField', line: '500 ##$aB' },
    ['245 10 $aA', '650 07 $aC'],
    ['245 10 $aA', '500 ## $aB', '650 07 $aC'],
  ],
  [
    'a field that is there is not added again',
    { type: 'addField', line: '500 ## $aB' },
    ['500 ## $aB'],
    ['500 ## $aB'],
  ],
  [
    'blanks of other systems are blanks',
    { type: 'addField', line: '910 \\_ $a ABA001 $b 1' },
    [],
    ['910 ## $aABA001$b1'],
  ],
  [
    'a field that is only offered is still added',
    { type: 'addField', line: '041 0# $acze' },
    ['041 0# $acze?'],
    ['041 0# $acze', '041 0# $acze?'],
  ],
  [
    'X is any digit',
    { type: 'deleteField', tag: '6xx' },
    ['600 17 $aA', '650 07 $aB', '700 1# $aC'],
    ['700 1# $aC'],
  ],
  [
    'the filter ignores case and diacritics',
    { type: 'deleteField', tag: '650', containing: 'REKY' },
    ['650 07 $ařeky', '650 07 $ahory'],
    ['650 07 $ahory'],
  ],
  [
    'a field is retagged in its place',
    { type: 'retagField', tag: '440', toTag: '490' },
    ['440 #0 $aA'],
    ['490 #0 $aA'],
  ],
  [
    'a control field never gets a data tag',
    { type: 'retagField', tag: 'FMT', toTag: '990' },
    ['FMT BK'],
    ['FMT BK'],
  ],
  [
    'a pattern does not retag control fields',
    { type: 'retagField', tag: '0XX', toTag: '999' },
    ['001 1', '035 ## $a2'],
    ['001 1', '999 ## $a2'],
  ],
  [
    'a subfield is added once',
    { type: 'addSubfield', tag: '700', code: '$4', value: 'aut' },
    ['700 1# $aA', '700 1# $aB$4aut'],
    ['700 1# $aA$4aut', '700 1# $aB$4aut'],
  ],
  [
    'a new subfield does not bring an unused field into the record',
    { type: 'addSubfield', tag: '650', code: '9', value: 'x' },
    [OFFERED],
    [OFFERED],
  ],
  [
    'a field goes with its last subfield',
    { type: 'deleteSubfield', tag: '650', code: '7' },
    ['650 07 $71', '650 07 $aA$71$72'],
    ['650 07 $aA'],
  ],
  [
    'a subfield is recoded',
    { type: 'recodeSubfield', tag: '650', code: '7', toCode: '0' },
    ['650 07 $aA$71'],
    ['650 07 $aA$01'],
  ],
  [
    'plain text has no special characters',
    { find: '(s.)', replacement: '$&' },
    ['300 ## $a5 (s.) (st)'],
    ['300 ## $a5 {dollar}& (st)'],
  ],
  [
    'case counts when asked',
    { find: 'Č', replacement: 'x', matchCase: true },
    ['500 ## $aČč'],
    ['500 ## $axč'],
  ],
  [
    'a decomposed letter is found',
    { find: 'čas', replacement: 'doba' },
    ['500 ## $ac\u030cas, Čas'],
    ['500 ## $adoba, doba'],
  ],
  [
    'a letter is not replaced under its accent',
    { find: 'c', replacement: 'k' },
    ['500 ## $ac\u030c c'],
    ['500 ## $ac\u030c k'],
  ],
  [
    'an expression has groups',
    { tag: '300', code: 'a', find: '(\\d+) s\\.', replacement: '$1 stran', regex: true },
    ['300 ## $a5 s.$e2 s.'],
    ['300 ## $a5 stran$e2 s.'],
  ],
  [
    'an emptied subfield leaves the record',
    { find: 'x' },
    ['500 ## $ax', '650 07 $aA$bx$c'],
    ['650 07 $aA$c'],
  ],
  ['an offered value is not replaced', { find: 'czenas', replacement: 'mesh' }, [OFFERED], [OFFERED]],
  [
    'a range of positions is set',
    { type: 'setPosition', tag: '008', start: '02-04', value: 'xr#' },
    ['008 abcdefg'],
    ['008 abxr#fg'],
  ],
  [
    'a position of a data field is in $a',
    { type: 'setPosition', tag: '100', start: '1', value: 'X' },
    ['100 ## $aabc$babc'],
    ['100 ## $aaXc$babc'],
  ],
])('%s', (_, typed, before, after) => {
  expect(lines(changed(book(...before), typed))).toEqual(after);
});

test('a position of the leader is set', () => {
  const { leader } = changed(book(), { type: 'setPosition', tag: 'ldr', start: '5', value: 'c' });
  expect(leader).toBe('00000cam a2200000 i 4500');
});

test.each<[Typed, string | undefined]>([
  [{ type: 'addField', line: '910 ABA001' }, 'line'],
  [{ type: 'addField', line: '001x123' }, 'line'],
  [{ type: 'addField', line: '001' }, 'line'],
  [{ type: 'addField', line: '910 ## $a' }, 'line'],
  [{ type: 'addField', line: 'LDR 00000nam' }, 'line'],
  [{ type: 'deleteField', tag: '65' }, 'tag'],
  [{ type: 'deleteField' }, undefined],
  [{ type: 'retagField', tag: '500', toTag: '5XX' }, 'tag'],
  [{ type: 'retagField', tag: '001', toTag: '035' }, 'kind'],
  [{ type: 'deleteSubfield', tag: '650', code: 'ax' }, 'code'],
  [{ type: 'addSubfield', tag: '650', code: 'č', value: 'x' }, 'code'],
  [{ type: 'setPosition', tag: '008', start: 'x', value: 'a' }, 'position'],
  [{ type: 'setPosition', tag: '008', start: '15-17', value: 'xr' }, 'width'],
  [{ type: 'setPosition', tag: 'LDR', start: '23', value: 'ab' }, 'leader'],
  [{ find: '(', regex: true }, 'expression'],
  [{ find: '' }, undefined],
])('%j is no change: %s', (typed, key) => {
  expect(request(typed)).toEqual(key && expect.objectContaining({ key }));
});

test('a change does the same with and without drafts, spares other tags, and is done after one run', () => {
  const changes = fc.constantFrom<Typed>(
    { type: 'deleteField' },
    { type: 'retagField', toTag: '651' },
    { type: 'addSubfield', code: '2', value: 'czenas' },
    { type: 'deleteSubfield', code: 'a' },
    { type: 'recodeSubfield', code: 'a', toCode: 'x' },
    { type: 'replace', find: 'a' },
    { type: 'setPosition', start: '1', value: 'x' },
  );
  const others = (record: MarcRecord): string[] => lines(record).filter((line) => !line.startsWith('65'));
  fc.assert(
    fc.property(anyDraft, changes, (draft, change) => {
      const typed = { ...change, tag: '650' };
      const once = changed(draft, typed);
      expect(settle(once).record).toEqual(changed(settle(draft).record, typed));
      expect(others(once)).toEqual(others(draft));
      expect(changed(once, typed)).toBe(once);
    }),
    SEEDED,
  );
});
