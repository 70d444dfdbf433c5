import { expect, test } from 'vitest';
import { controlField, dataField, formatField, formatRecord, parseField, parseRecord } from './index.ts';

test.each([
  ['001 a#1', controlField('001', 'a#1')],
  ['008 24##s', controlField('008', '24  s')],
  ['FMT BK', controlField('FMT', 'BK')],
  ['CAT ## $aX', dataField('CAT', ' ', ' ', [{ code: 'a', value: 'X' }])],
  ['500 1# ', dataField('500', '1', ' ', [])],
  [
    '020 ## $a$cUS{dollar}5 #2 ',
    dataField('020', ' ', ' ', [
      { code: 'a', value: '' },
      { code: 'c', value: 'US$5 #2 ' },
    ]),
  ],
])('“%s” is read and written alike', (line, field) => {
  expect(parseField(line)).toEqual(field);
  expect(formatField(field)).toBe(line);
});

test('a record starts with its leader', () => {
  const lines = ['LDR 00000nam#a2200000#i#4500', '245 10 $aŘeka'];
  expect(parseRecord(lines).leader).toBe('00000nam a2200000 i 4500');
  expect(formatRecord(parseRecord(lines))).toEqual(lines);
  expect(() => parseRecord(lines.slice(1))).toThrow('must be the leader');
});
