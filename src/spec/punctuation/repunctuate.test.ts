import { expect, test } from 'vitest';
import { formatField } from '../../record/index.ts';
import { book } from '../../record/records.test-data.ts';
import { punctuate, repunctuated } from './index.ts';

const czech = { flavour: 'marc21-bib', form: 'i', czech: true } as const;
const field = (line: string) => book(line).fields.find(({ tag }) => tag === line.slice(0, 3));

test.each([
  ['264 #1', '', '$aBrno$bLípa$c2024', '$aBrno :$bLípa,$c2024'],
  ['264 #1', '$aBrno :$bLípa,$c2024', '$aBrno :$c2024', '$aBrno,$c2024'],
  ['264 #1', '$aBrno :$bLípa', '$aBrno :$aPraha$bLípa', '$aBrno ;$aPraha :$bLípa'],
  ['264 #1', '$aBrno ;$aPraha :$bLípa', '$aPraha :$aBrno ;$bLípa', '$aPraha ;$aBrno :$bLípa'],
  ['245 10', '$aŘeka =$bRiver /$cA. V.', '$aŘeka =$bRiver /', '$aŘeka =$bRiver'],
  ['245 10', '$aŘeka.$nDíl 1', '$aŘeka.$bromán$nDíl 1', '$aŘeka :$bromán.$nDíl 1'],
  ['245 10', '$aDějiny 20. stol.$nDíl 1', '$aDějiny 20. stol.', '$aDějiny 20. stol.'],
  ['245 10', '$aKarel IV.$nDíl 1', '$aKarel IV.$cA. V.', '$aKarel IV. /$cA. V.'],
  ['245 10', '', '$aJazyk C++$cA. V.', '$aJazyk C++ /$cA. V.'],
  ['300 ##', '$a90 s. :$bil.', '$a90 s. :', '$a90 s.'],
  ['100 1#', '$aVzor, J.,$d1950-$4aut', '$aVzor, J.,$4aut', '$aVzor, J.$4aut'],
  ['700 1#', '', '$aVzor, Jan$d1950-$tŘeka$lNěmecky$7x1', '$aVzor, Jan,$d1950-$tŘeka.$lNěmecky$7x1'],
  ['700 1#', '', '$aVzor, Jan Malý-$d1950-$eautor', '$aVzor, Jan Malý-,$d1950-$eautor'],
  ['711 2#', '', '$aSjezd$n3.$d2020$cBrno$tSborník', '$aSjezd$n(3. :$d2020 :$cBrno).$tSborník'],
  ['111 2#', '$aSjezd$d(2020 :$cBrno)', '$aSjezd$d(2020 :', '$aSjezd$d(2020)'],
  ['020 ##', '', '$a1$cKč 20', '$a1$cKč 20'],
  ['020 ##', '', '$a1$qváz.$cKč 20', '$a1$q(váz.) :$cKč 20'],
  ['020 ##', '$a1$q(Lípa) :$cKč 20', '$a1$q(Lípa) :$qváz.$cKč 20', '$a1$q(Lípa ;$qváz.) :$cKč 20'],
  ['020 ##', '$a1$q(Lípa ;$qváz.)', '$a1$qváz.)', '$a1$q(váz.)'],
  ['020 ##', '$a1$q(Lípa ;$qváz.)', '$a1$qváz.)$q(Lípa ;', '$a1$q(váz. ;$qLípa)'],
  ['020 ##', '$a1$q(Lípa)', '$a1$q(Lípa)$q(váz.)', '$a1$q(Lípa)$q(váz.)'],
])('%s %s edited to %s becomes %s', (start, before, after, expected) => {
  const result = repunctuated(
    before ? field(`${start} ${before}`) : undefined,
    field(`${start} ${after}`),
    czech,
  );
  expect(formatField(result)).toBe(`${start} ${expected}`);
  expect(repunctuated(result, result, czech)).toBe(result);
});

test('a mark that the cataloguer typed stays, with or without a subfield after it', () => {
  for (const line of ['245 10 $aŘeka :', '245 10 $aŘeka ;$cA. V.', '245 10 $aŘeka$b= River']) {
    const after = field(line);
    expect(repunctuated(field('245 10 $aŘeka'), after, czech)).toBe(after);
  }
});

test('empty drafts are passed over, and drafts stay drafts', () => {
  const subfields = [
    { code: 'a', value: 'Brno', draft: true },
    { code: 'b', value: '', draft: true },
    { code: 'c', value: '2024' },
  ];
  expect(repunctuated(undefined, { ...field('264 #1 $aBrno'), subfields }, czech).subfields).toEqual([
    { code: 'a', value: 'Brno,', draft: true },
    ...subfields.slice(1),
  ]);
});

test.each([{ form: 'c' }, { form: ' ' }, { flavour: 'unimarc-bib' }])(
  'nothing is added under %o',
  (other) => {
    const after = field('264 #1 $aBrno$bLípa');
    expect(repunctuated(undefined, after, { ...czech, ...other })).toBe(after);
  },
);

test.each([
  ['دار المعارف،', ','],
  ['北京：', ' :'],
  ['Frobenii,|', ','],
  ['כתבים /\u200f', ' /'],
  ['[Brno : ]', ' :'],
])('%s has its mark already', (text, mark) => {
  expect(punctuate(text, mark)).toBe(text);
});
