import { expect, test } from 'vitest';
import { formatMessage, parseRecord } from '../record/index.ts';
import type { Condition } from './condition.ts';
import { compileCondition, conditionFault } from './condition.ts';

const record = parseRecord([
  'LDR 00000nam#a2200000#i#4500',
  '008 240115s1998####xr',
  '245 10 $aTichá r\u030Ceka :$bromán',
  '264 #1 $c[c1998]',
  '650 07 $ařeky$2czenas',
  '650 #9 $arivers$2eczenas',
  '655 #7 $apublikace pro děti',
]);

test.each<[Condition, boolean]>([
  [{ path: '650' }, true],
  [{ path: '6xx $2', has: true }, true],
  [{ path: '650$x', has: true }, false],
  [{ path: '910', lacks: true }, true],
  [{ path: '008/11-14', lacks: true }, true],
  [{ path: '655$a', contains: 'PRO DETI' }, true],
  [{ path: '655$a', contains: 'pro děti', not: true }, false],
  [{ path: '*', contains: 'reka : roman' }, true],
  [{ path: '650$2', equals: 'czenas' }, true],
  [{ path: '650$2', equals: 'zenas' }, false],
  [{ path: '650/ind1', equals: '#' }, true],
  [{ path: 'LDR/06-07', equals: 'am' }, true],
  [{ path: '245$a', matches: '^tichá řeka \\:$' }, true],
  [{ path: '245$b', matches: '^tichá' }, false],
  [{ path: '264$c', years: '1990–1999' }, true],
  [{ path: '008/07-10', years: '1998' }, true],
  [{ path: '008/07-10', years: '1999-' }, false],
  [{ path: '245', years: '-2000' }, false],
])('%j is %s', (condition, outcome) => {
  expect(compileCondition(condition).holds(record)).toBe(outcome);
});

test('a field is judged by itself', () => {
  const { holdsFor } = compileCondition({ path: '650$2', equals: 'eczenas' });
  expect(record.fields.filter(holdsFor)).toEqual([record.fields[4]]);
});

test.each<[Condition, string]>([
  [{ path: '65' }, '“65” is no place'],
  [{ path: '008/10-07' }, 'is no place'],
  [{ path: '650', has: true, contains: 'a' }, 'has has, contains'],
  [{ path: '650', contains: '' }, 'value is missing'],
  [{ path: '264$c', years: '2000-1990' }, 'Write the years'],
  [{ path: '650', matches: '(' }, 'faulty: Unterminated group'],
])('%j is refused', (condition, text) => {
  expect(formatMessage(conditionFault(condition)!, 'en')).toContain(text);
});
