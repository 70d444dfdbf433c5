import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { DataField } from '../../record/index.ts';
import { FLAVOURS, settle } from '../../record/index.ts';
import { SEEDED, book, field, line } from '../../record/records.test-data.ts';
import { loadSpecification } from '../../spec/index.ts';
import type { Typed } from './subfield-edits.ts';
import { afterPasting, afterTyping, holdsSubfields, newField, withPick } from './subfield-edits.ts';

/** Types at the end of a subfield, a key at a time. */
function typing(start: DataField, subfield: number, keys: string): Typed {
  let typed = { field: start, subfield };
  for (const key of keys)
    typed = afterTyping(typed.field, typed.subfield, typed.field.subfields[typed.subfield]!.value + key);
  return typed;
}

describe('typing', () => {
  test.each([
    ['245 10 $a?', 'Řeka / $$cVzorová', '245 10 $aŘeka /$cVzorová'],
    ['020 ## $c?', 'US$25', '020 ## $cUS{dollar}25'],
    ['245 10 $a?$b?$c?', 'Řeka$$cVzorová', '245 10 $aŘeka$b?$cVzorová'],
    ['260 ## $a?', '$$bLípa', '260 ## $bLípa'],
    ['650 07 $a?$2czenas?', 'řeky$$zČesko', '650 07 $ařeky$zČesko$2czenas?'],
    ['650 07 $a?$2czenas?', 'řeky$$2', '650 07 $ařeky$2czenas?'],
    ['461 #1 $1?', '2001 $$aŘada', '461 #1 $12001 $aŘada'],
    ['500 ## $a{dollar}{dollar}x', 'y', '500 ## $a{dollar}{dollar}xy'],
  ])('in %s, “%s” gives %s', (start, keys, result) => {
    expect(line(typing(field(start), 0, keys).field)).toBe(result);
  });

  test('a delimiter in the middle takes the rest of the text with it', () => {
    const typed = afterTyping(field('245 10 $aŘeka : román'), 0, 'Řeka :$$b román');
    expect([line(typed.field), typed.subfield]).toEqual(['245 10 $aŘeka :$bromán', 1]);
  });

  test('an emptied subfield stays in the form only', () => {
    expect(line(afterTyping(field('245 10 $aŘeka$bX'), 1, '').field)).toBe('245 10 $aŘeka$b?');
  });
});

describe('pasting', () => {
  test.each([
    ['245 10 $a?$c?', '$a Řeka / $c Vzorová', '245 10 $aŘeka /$cVzorová'],
    ['245 10 $a?', 'Řeka / ‡c Vzorová', '245 10 $aŘeka /$cVzorová'],
    ['650 07 $a?$7?$2czenas?', '$ařeky$7ph1$2czenas', '650 07 $ařeky$7ph1$2czenas'],
    ['500 ## $a?', '$$aStojí $5 a $x', '500 ## $aStojí {dollar}5 a {dollar}x'],
    ['020 ## $a?', '$a123$cUS$25', '020 ## $a123$cUS{dollar}25'],
    ['020 ## $a?', '$a123 :$c$25.00', '020 ## $a123 :$c{dollar}25.00'],
    ['020 ## $a?', '$c{dollar}5', '020 ## $c{dollar}5'],
    ['072 #7 $a?', '$a94$2Konspekt$98', '072 #7 $a94$2Konspekt$98'],
    ['461 #1 $1?', '$1001x $12001 $aŘada', '461 #1 $1001x$12001 $aŘada'],
  ])('into %s, “%s” gives %s', (start, text, result) => {
    expect(holdsSubfields(text)).toBe(true);
    expect(line(afterPasting(field(start), 0, 0, 0, text).field)).toBe(result);
  });

  test.each(['US$25', '$25.00', '$HOME', 'Ke$ha'])('“%s” is only text', (text) => {
    expect(holdsSubfields(text)).toBe(false);
  });

  test('no letter is lost or reordered, but for those pasted over', () => {
    const word = fc.stringMatching(/^[A-Zř]{0,4}$/);
    const parts = fc.array(fc.tuple(fc.constantFrom('$a', '$c', '$x'), word), { maxLength: 3 });
    fc.assert(
      fc.property(word, word, word, word, parts, (before, selected, after, head, pasted) => {
        const start = field(`245 10 $6L$a${before}${selected}${after}$b?$cR`);
        const text = head + pasted.flat().join('');
        const typed = afterPasting(start, 1, before.length, before.length + selected.length, text);
        expect(typed.field.subfields.map(({ value }) => value).join('')).toBe(
          `L${before}${text.replace(/\$./g, '')}${after}R`,
        );
      }),
      SEEDED,
    );
  });
});

describe('picking from a list', () => {
  const bibliographic = loadSpecification('marc21-bib');

  test.each([
    ['072 #7 $a?', 0, '304', '072 #7 $a304$xKulturní politika$2Konspekt$91'],
    ['072 #7 $a94$xDějiny$2Konspekt$98', 1, '304', '072 #7 $a304$xKulturní politika$2Konspekt$91'],
    ['043 ## $b?', 0, 'e-xr-cc', '043 ## $ae-xr---$be-xr-cc$2czenas'],
    ['043 ## $ae-au---$b?', 1, 'e-xr-cc', '043 ## $ae-au---$ae-xr---$be-xr-cc$2czenas'],
    ['043 ## $ae-xr---$be-xr-jm$b?$2czenas', 2, 'e-xr-cc', '043 ## $ae-xr---$be-xr-jm$be-xr-cc$2czenas'],
    ['336 ## $a?$b?$2rdacontent?', 0, 'txt', '336 ## $atext$btxt$2rdacontent'],
    ['336 ## $atext$a?$btxt$2rdacontent', 1, 'sti', '336 ## $atext$astatický obraz$btxt$bsti$2rdacontent'],
    ['337 ## $b?', 0, 'n', '337 ## $abez média$bn$2rdamedia'],
    ['338 ## $3příloha$asvazek$bnc$2rdacarrier', 2, 'nb', '338 ## $3příloha$alist$bnb$2rdacarrier'],
    ['040 ## $bcze$b?', 1, 'eng', '040 ## $bcze$beng'],
  ])('in %s, subfield %i, %s gives %s', async (start, at, code, result) => {
    const old = field(start);
    const definition = (await bibliographic).fields.get(old.tag)!;
    const subfield = definition.subfields!.get(old.subfields[at]!.code)!;
    const choice = (subfield.picks?.list ?? subfield.list)!.codes.get(code)!;
    const typed = withPick(old, at, definition, subfield, choice, 'cs');
    expect(line(typed.field)).toBe(result);
    expect(typed.field.subfields[typed.subfield]?.code).toBe(subfield.code);
  });
});

describe('a new field', () => {
  test.each(FLAVOURS)(
    'of any tag in %s offers defined subfields, and exports nothing yet',
    async (flavour) => {
      for (const [tag, definition] of (await loadSpecification(flavour)).fields) {
        if (tag === 'LDR') continue;
        const made = newField(tag, definition);
        expect(settle({ ...book(), fields: [made] }).record.fields, tag).toEqual([]);
        if (!definition.subfields || definition.follows) continue;
        const { ind1, ind2, subfields } = made as DataField;
        expect(
          subfields.filter(({ code }) => !definition.subfields!.has(code)),
          tag,
        ).toEqual([]);
        expect(definition.indicator1?.list?.codes.has(ind1) ?? true, tag).toBe(true);
        expect(definition.indicator2?.list?.codes.has(ind2) ?? true, tag).toBe(true);
      }
    },
  );

  test.each([
    ['987', '987 ## $a?'],
    ['009', '009 ?'],
    ['FMT', 'FMT ?'],
  ])('of the unknown tag %s is %s', (tag, result) => {
    expect(line(newField(tag, undefined))).toBe(result);
  });
});
