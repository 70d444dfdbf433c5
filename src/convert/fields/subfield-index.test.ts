import { describe, expect, it } from 'vitest';
import { dataFields, parseRecord, subfieldValues } from '../../record/index.ts';
import { loadConverter } from '../index.ts';
import { SubfieldIndex, placeFor } from './subfield-index.ts';

const numbered = (prefix, count) => Array.from({ length: count }, (_, at) => prefix + at);

describe('a long field', () => {
  it('takes each of a thousand agencies once, in order, and the rules of the last', async () => {
    const [agencies, rules] = [numbered('XX', 1000), numbered('rule', 1000)];
    const changes = agencies.map((agency, at) => `801 #2 $b${agency}$g${rules[at]}`);
    const source = parseRecord([
      'LDR 00000nam##2200000###450#',
      ...changes,
      ...changes,
      '801 #0 $bFIRST',
      '801 #0 $bFIRST',
      '801 #0 $bSECOND',
    ]);
    const [field, ...others] = dataFields((await loadConverter('unimarc-bib'))(source).record, '040');
    expect(others).toEqual([]);
    expect(field.subfields.map(({ value }) => value)).toEqual(['FIRST', ...agencies, 'SECOND', 'rule999']);
    expect(subfieldValues(field, 'a')).toEqual(['FIRST']);
  });

  it('punctuates thousands of elements that join one subfield', async () => {
    const names = numbered('Author ', 3000);
    const source = parseRecord([
      'LDR 00000nam##2200000###450#',
      `200 1# $aTitle$fFirst${names.map((name) => `$g${name},`).join('')}`,
    ]);
    const [field] = dataFields((await loadConverter('unimarc-bib'))(source).record, '245');
    expect(subfieldValues(field, 'c')).toEqual([`First ; ${names.join(' ; ')},`]);
  });

  it('gives the place of a code without reading all its subfields', () => {
    const ranks = Uint8Array.from({ length: 128 }, (_, unit) => unit);
    const subfields = [...'bdf'].flatMap((code) => numbered('', 3000).map((value) => ({ code, value })));
    let reads = 0;
    const watched = new Proxy(subfields, {
      get(target, key) {
        if (key !== 'length') reads++;
        return target[key];
      },
    });
    expect([...'abcdfg'].map((code) => placeFor(code, watched, ranks))).toEqual([
      0, 3000, 3000, 6000, 9000, 9000,
    ]);
    expect(reads).toBeLessThan(300);
  });

  it('no longer holds a value that has been rewritten', () => {
    const subfield = { code: 'a', value: 'Brno' };
    const index = new SubfieldIndex([subfield]);
    expect([index.holding('a', 'Brno'), index.holding('b', 'Brno')]).toEqual([subfield, undefined]);
    subfield.value = 'Brno :';
    expect(index.holding('a', 'Brno')).toBeUndefined();
  });
});
