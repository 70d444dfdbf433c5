import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { MarcRecord } from '../../record/index.ts';
import { withAllDefaults } from '../../record/index.ts';
import { SEEDED, book, lines } from '../../record/records.test-data.ts';
import { loadSpecification } from '../../spec/index.ts';
import { compareRecords, merged, missingChoices, toggled } from './index.ts';
import { bareText } from './likeness.ts';

const specification = await loadSpecification('marc21-bib');
const compare = (record: MarcRecord, other: MarcRecord) => compareRecords({ record }, other, specification);
function completed(left: MarcRecord, right: MarcRecord): MarcRecord {
  const comparison = compare(left, right);
  return merged(comparison, new Set(missingChoices(comparison))).state.record;
}

test.each<[string, string[], string[], string[]?]>([
  [
    'a subtitle brings its mark',
    ['245 10 $aŘeka /$cJan Malý'],
    ['245 10 $aŘeka :$bromán /$cJ. Malý'],
    ['245 10 $aŘeka :$bromán /$cJan Malý'],
  ],
  ['a parallel title stays one', ['245 10 $aŘeka'], ['245 10 $aŘeka =$bRiver'], ['245 10 $aŘeka =$bRiver']],
  ['a near-twin is left', ['500 ## $aPřeloženo z němčiny'], ['500 ## $aPřeloženo z němčiny.']],
  [
    'no second main entry, and no dates of another person',
    ['100 1# $aMalý, Jan'],
    ['100 1# $aVelký, Petr,$d1950-', '110 2# $aLípa'],
  ],
  [
    'local fields stay behind',
    ['910 ## $aXXA001'],
    ['001 b', '003 X', '852 ## $aB', '910 ## $aXXB001$b1', 'CAT ## $ax'],
  ],
  [
    'a subdivided heading is another heading',
    ['650 07 $ařeky'],
    ['650 07 $ařeky$zČesko'],
    ['650 07 $ařeky', '650 07 $ařeky$zČesko'],
  ],
  [
    'a draft is filled',
    ['250 ## $a?', '500 ## $a?'],
    ['250 ## $a2. vydání'],
    ['250 ## $a2. vydání', '500 ## $a?'],
  ],
  [
    'links get free numbers',
    ['100 1# $6880-01$aLev', '880 1# $6100-01$aЛев'],
    ['245 10 $6880-01$aMir', '880 10 $6245-01/(N$aМир'],
    ['100 1# $6880-01$aLev', '245 10 $6880-02$aMir', '880 1# $6100-01$aЛев', '880 10 $6245-02/(N$aМир'],
  ],
  [
    'an 880 is linked to the field that is there',
    ['245 10 $aMir'],
    ['245 10 $6880-04$aMir', '880 10 $6245-04$aМир'],
    ['245 10 $6880-01$aMir', '880 10 $6245-01$aМир'],
  ],
  [
    'only uncoded positions are filled',
    ['008 240115s2024####|||###########000#0#cze##'],
    ['008 990101m19992001xr######o#####000#1#eng#d'],
    ['008 240115s2024####xr############000#0#cze##'],
  ],
])('all that is missing: %s', (_, left, right, result = left) => {
  expect(lines(completed(book(...left), book(...right)))).toEqual(result);
});

test.each([
  [' ', '245 10 $aŘeka /$cJan Malý', '245 10 $aŘeka :$bromán /$cJan Malý', '264 #1 $aBrno :$bLípa'],
  ['c', '245 10 $aŘeka$cJan Malý', '245 10 $aŘeka$bromán$cJan Malý', '264 #1 $aBrno$bLípa'],
])('punctuation follows the left record whose Leader/18 is "%s"', (form, title, ...result) => {
  const left = { ...book(title), leader: `00000nam a2200000 ${form} 4500` };
  expect(lines(completed(left, book('245 10 $aŘeka :$bromán', '264 #1 $aBrno :$bLípa')))).toEqual(result);
});

test('the untouched codes of a template count as missing', () => {
  const state = withAllDefaults(book('008 240115s2024####xr############000#0#cze##'));
  const comparison = compareRecords(
    state,
    book('008 990101s1999####gw############000#1#ger##'),
    specification,
  );
  expect(lines(merged(comparison, new Set(missingChoices(comparison))).state.record)).toEqual([
    '008 240115s1999####gw############000#1#ger##',
  ]);
});

test('a replaced field keeps its link, and replacing drops the parts that were chosen', () => {
  const comparison = compare(book('245 10 $6880-03$aMir'), book('245 10 $aMir :$broman'));
  const { replace = '', parts = [] } = comparison.rows[1] ?? {};
  const choices = toggled(comparison, new Set(parts.flatMap(({ choice }) => choice ?? [])), replace);
  expect([...choices]).toEqual([replace]);
  expect(lines(merged(comparison, choices).state.record)).toEqual(['245 10 $6880-03$aMir :$broman']);
});

test('001 cannot be taken, and a foreign 910 can only be added', () => {
  const comparison = compare(book('001 a', '910 ## $aXXA001'), book('001 b', '910 ## $aXXB001'));
  const all = comparison.rows.flatMap((row) => [
    row.replace,
    row.add,
    ...row.parts.map(({ choice }) => choice),
  ]);
  const { record } = merged(comparison, new Set(all.filter((choice) => choice !== undefined))).state;
  expect(lines(record)).toEqual(['001 a', '910 ## $aXXA001', '910 ## $aXXB001']);
});

const words = fc.constantFrom('řeka', 'řeka.', 'hora :', 'tichá řeka', 'Malý, Jan,', '1950-');
const anyLine = fc
  .tuple(
    fc.constantFrom('020', '100', '110', '245', '264', '300', '500', '650', '700', '910'),
    words,
    fc.uniqueArray(fc.tuple(fc.constantFrom(...'bcdz7'), words), {
      maxLength: 3,
      selector: ([code]) => code,
    }),
  )
  .map(
    ([tag, first, rest]) => `${tag} #1 $a${first}${rest.map(([code, value]) => `$${code}${value}`).join('')}`,
  );
const anyBook = fc.array(anyLine, { maxLength: 7 }).map((all) => book(...all.sort()));

test('taking all that is missing twice is the same as once', () => {
  fc.assert(
    fc.property(anyBook, anyBook, (left, right) => {
      const once = completed(left, right);
      expect(lines(completed(once, right))).toEqual(lines(once));
    }),
    SEEDED,
  );
});

test('nothing of the left record is lost unless it is replaced', () => {
  const texts = ({ fields }: MarcRecord) =>
    fields.flatMap((one) =>
      one.kind === 'data' ? one.subfields.map(({ code, value }) => one.tag + code + bareText(value)) : [],
    );
  fc.assert(
    fc.property(anyBook, anyBook, (left, right) => {
      const comparison = compare(left, right);
      expect(merged(comparison, new Set()).state.record).toEqual(left);
      const additions = comparison.rows.flatMap(({ add, parts }) => [
        add,
        ...parts.map((part) => (part.left ? undefined : part.choice)),
      ]);
      for (const choices of [missingChoices(comparison), additions.filter((one) => one !== undefined)]) {
        const rest = texts(merged(comparison, new Set(choices)).state.record);
        for (const text of texts(left)) expect(rest.splice(rest.indexOf(text), 1)).toEqual([text]);
      }
    }),
    SEEDED,
  );
});
