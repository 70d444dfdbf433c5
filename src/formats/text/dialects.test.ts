import { describe, expect, it } from 'vitest';
import { readAll } from '../index.ts';
import { LEADER, linesOf, rulesOf } from '../samples.test-data.ts';

describe('Invenio text', () => {
  it('is read with its control fields, a record for each number', async () => {
    const entries = await readAll(
      '000000101 001__ 101\n000000101 003__ L\n000000101 1001_ $$aVzorová_A\n000000101 8564_ $$ux\n' +
        '000000101 909C0 $$pL $$y1\n000000102 001__ 102\n000000102 264_1 $$aBrno$$c2024\n',
    );
    expect(entries.map(linesOf)).toEqual([
      ['001 101', '003 L', '100 1# $aVzorová_A', '856 4# $ux', '909 C0 $pL $y1'],
      ['001 102', '264 #1 $aBrno$c2024'],
    ]);
    expect(entries.map(rulesOf)).toEqual([['leader-supplied'], ['leader-supplied']]);
  });
});

describe('Sirsi flat text', () => {
  const flat = (...lines: string[]): string =>
    ['*** DOCUMENT BOUNDARY ***', 'FORM=MARC', ...lines, ''].join('\n');

  it('is read with its short leader, fill characters and wrapped lines', async () => {
    const entries = await readAll(
      flat('.000. |aam i0c a', '.007. |asd |a|', '.245. 10|aTichá ', 'řeka /|cVzorová.', '.264.  1|aBrno') +
        flat(`.000. |a${LEADER}`, '.100. 1 |aVzorová|?UNAUTHORIZED'),
    );
    expect(entries.map(({ record }) => record?.leader)).toEqual(['00000cam a2200000 i 4500', LEADER]);
    expect(entries.map(linesOf)).toEqual([
      ['007 sd#|a|', '245 10 $aTichá řeka /$cVzorová.', '264 #1 $aBrno'],
      ['100 1# $aVzorová$?UNAUTHORIZED'],
    ]);
    expect(entries.map(rulesOf)).toEqual([['leader-mended'], []]);
  });

  it('parts records without leaders at the boundary, and reports an entry that has no MARC tag', async () => {
    const entries = await readAll(flat('.035.   |a1', '.1003. |a7') + flat('.500.   |a2'));
    expect(entries.map(linesOf)).toEqual([['035 ## $a1'], ['500 ## $a2']]);
    expect(entries.map(rulesOf)[0]).toEqual(['text-skipped', 'leader-supplied']);
  });
});

describe('direction marks in MarcEdit text', () => {
  it('are layout in a field that has one among its indicators', async () => {
    const entries = await readAll(
      `=LDR  ${LEADER}\n=880  \u200e1\\\u200e$6245-01\u200e$aנהר\u200f\u200e$\u200ecדנה\n`,
    );
    expect(entries.map(linesOf)).toEqual([['880 1# $6245-01$aנהר\u200f$cדנה']]);
    expect(entries.map(rulesOf)).toEqual([['direction-marks']]);
  });

  it('are data in any other field', async () => {
    const entries = await readAll(`=LDR  ${LEADER}\n=880  10$aנהר\u200e$c\u200fדנה\n`);
    expect(entries[0]?.record?.fields[0]).toMatchObject({
      subfields: [{ value: 'נהר\u200e' }, { value: '\u200fדנה' }],
    });
    expect(entries.map(rulesOf)).toEqual([[]]);
  });
});
