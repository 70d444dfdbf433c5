import { expect, test } from 'vitest';
import type { DataField } from '../../record/index.ts';
import { applyEdits } from '../../record/index.ts';
import { book, lines } from '../../record/records.test-data.ts';
import type { OfferContext } from './index.ts';
import { derivedRecord, fieldOffers, siglaEdits, valueOffers } from './index.ts';

const fixed = (language: string) => `008 240115s2024####xr############000#0#${language}##`;
const marc = (...fields: string[]): OfferContext => ({
  record: book(...fields),
  flavour: 'marc21-bib',
  czech: true,
  sigla: 'XXA001',
});
const unimarc = (...fields: string[]): OfferContext => ({ ...marc(...fields), flavour: 'unimarc-bib' });

/** The offers for the first empty subfield of the last field. */
function offered(context: OfferContext) {
  const field = context.record.fields.at(-1) as DataField;
  return valueOffers(
    context,
    field,
    field.subfields.findIndex(({ value }) => !value),
  );
}
const values = (context: OfferContext) => offered(context).map(({ value }) => value);

test.each([
  ['cze', ['100 1# $aLee, J. R.,$4aut', '700 1# $aMalá, Eva$4trl'], 'J. R. Lee ; přeložila Eva Malá'],
  [
    'cze',
    ['700 1# $aBílý, Ota.$4ill', '700 1# $aKočí, Jana$4trl'],
    'přeložila Jana Kočí ; ilustroval Ota Bílý',
  ],
  ['cze', ['700 1# $aMalá, Eva$4trl', '700 1# $aBílý, Jan$4trl'], 'přeložili Eva Malá a Jan Bílý'],
  ['cze', ['700 1# $aMalá, Eva$4trl', '700 1# $aBílá, Iva$4trl'], 'přeložily Eva Malá a Iva Bílá'],
  ['cze', ['100 0# $aHoméros', '700 12 $aLee, Ann.$tBásně', '700 1# $aBílý, Jan$4fmo'], 'Homéros'],
  ['eng', ['700 1# $aMalá, Eva$4trl'], 'translated by Eva Malá'],
  ['fin', ['700 1# $aMalá, Eva$4trl'], 'Eva Malá'],
  ['cze', ['100 1# $a?$4aut?'], undefined],
])('245 $c in %s from %j', (language, names, statement) => {
  expect(values(marc(fixed(language), ...names, '245 10 $aŘeka$c?'))[0]).toBe(statement);
});

test('UNIMARC has the first statement in $f and the others in $g', () => {
  const names = ['101 1# $acze', '700 #1 $aLee$bAnn$4070', '702 #1 $aBílý$bJan$4730'];
  expect(values(unimarc(...names, '200 1# $f?'))).toEqual(['Ann Lee']);
  expect(values(unimarc(...names, '200 1# $g?'))).toEqual(['přeložil Jan Bílý']);
});

test('terms follow the language of cataloguing', () => {
  expect(values(marc(fixed('ger'), '240 10 $aRiver$l?'))).toEqual(['Německy']);
  expect(values(marc(fixed('ger'), '040 ## $beng', '240 10 $aRiver$l?'))).toEqual(['German']);
  const genres = offered(marc('040 ## $beng', '655 #7 $a?$2czenas?'));
  expect(lines({ leader: '', fields: [genres[0]!.field] })).toEqual(['655 #7 $aNovels$2lcgft']);
});

test('no value is offered twice, nor against the vocabulary in $2', () => {
  expect(values(marc('020 ## $q(brožováno) :$q?'))[0]).toBe('vázáno');
  expect(values(marc('040 ## $dXXA001$d?'))).toEqual([]);
  expect(values(marc('655 #7 $a?$2gsafd'))).toEqual([]);
});

test.each([
  [
    marc('490 0# $aProud,$x1234-5679 ;$vsvazek 3'),
    ['490 1# $aProud,$x1234-5679 ;$vsvazek 3', '830 #0 $aProud$vsvazek 3'],
  ],
  [marc('490 1# $aProud', '830 #0 $a?'), ['490 1# $aProud', '830 #0 $aProud']],
  [
    marc('245 00 $aŘeka =$bRiver : a novel /$cLee'),
    ['245 00 $aŘeka =$bRiver : a novel /$cLee', '246 31 $aRiver'],
  ],
  [marc('245 00 $aŘeka$b= River'), ['245 00 $aŘeka$b= River', '246 31 $aRiver']],
  [unimarc('200 1# $aŘeka$d= River'), ['200 1# $aŘeka$d= River', '510 1# $aRiver']],
  [marc('003 '), ['003 XXA001']],
])('a field is offered once (%#)', (context, result) => {
  const record = applyEdits(context.record, fieldOffers(context, 0)[0]?.edits ?? []);
  expect(lines(record)).toEqual(result);
  expect(fieldOffers({ ...context, record }, 0)).toEqual([]);
});

test.each([
  [['490 0# $aProud', '830 #0 $aProud (Lípa)']],
  [['490 1# $aSpisy', '800 1# $aLee, Ann.$tDílo']],
  [['490 0# $a?$v?']],
  [['245 00 $aE = mc2 :$bživotopis rovnice']],
])('nothing follows from %j', (fields) => expect(fieldOffers(marc(...fields), 0)).toEqual([]));

test('the sigla fills only empty places', () => {
  const context = marc('040 ## $a?$bcze', '900 ## $aXXB002', '910 ## $a?$b?');
  expect(lines(applyEdits(context.record, siglaEdits(context)))).toEqual([
    '040 ## $aXXA001$bcze',
    '900 ## $aXXB002',
    '910 ## $aXXA001$b?',
  ]);
});

const MADE = { today: new Date(2026, 2, 4, 5, 6, 7), sigla: 'XXA001', cataloguer: '' };

test('a derived record has the description, and numbers and holdings of its own', () => {
  const context = marc(
    'FMT BK',
    '001 old',
    '003 CZ',
    fixed('cze'),
    '015 ## $acnb1',
    '020 ## $a1$c9 Kč',
    '020 ## $a2',
    '040 ## $aXXB002$bcze$dXXC003$erda',
    '245 00 $aO {sigla}',
    '852 ## $aXXB002',
    '910 ## $aXXB002$bA 1',
  );
  const derived = derivedRecord(
    { ...context, record: { ...context.record, leader: '00000cam a2200000 i 4500' } },
    MADE,
  );
  expect(derived.leader).toBe('00000nam a2200000 i 4500');
  expect(lines(derived)).toEqual([
    '001 20260304050607000',
    '003 XXA001',
    '005 20260304050607.0',
    fixed('cze').replace('240115', '260304'),
    '020 ## $a?$q?',
    '040 ## $aXXA001$bcze$erda',
    lines(context.record)[8],
    '900 ## $aXXA001',
    '910 ## $aXXA001$b?',
  ]);
});

test('a derived UNIMARC record gets its date in 100 and its source in 801', () => {
  const context = unimarc(
    '001 old',
    '010 ## $a1',
    '100 ## $a19990101d1999',
    '200 1# $aŘeka',
    '801 #0 $aCZ$bXXB002',
  );
  expect(lines(derivedRecord(context, MADE)).slice(2, -2)).toEqual([
    '010 ## $a?$b?',
    '100 ## $a20260304d1999',
    '200 1# $aŘeka',
    '801 #0 $aCZ$bXXA001$c20260304',
  ]);
});
