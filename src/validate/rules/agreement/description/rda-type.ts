import practice from '../../../../../fieldspecs/rules/practice.json';
import type { DataField } from '../../../../record/index.ts';
import { defineMessages } from '../../../../record/index.ts';
import type { CodeList } from '../../../../spec/index.ts';
import type { Occurrence, Rule } from '../../../authoring/index.ts';
import { MARC21, changeSubfield } from '../../../authoring/index.ts';
import { means } from '../../../practice/index.ts';

const messages = defineMessages({
  differ: {
    en: 'The term “{term}” and the code “{code}” ({meaning}) do not mean the same. Correct one of them.',
    cs: 'Termín „{term}“ neodpovídá kódu „{code}“ ({meaning}). Jeden z nich opravte.',
  },
  code: {
    en: '“{code}” is not a code of {source}. Choose one from the list.',
    cs: '„{code}“ není kód ze seznamu {source}. Vyberte kód ze seznamu.',
  },
  term: {
    en: '“{term}” is not a term of {source}. Check it.',
    cs: '„{term}“ není termín ze seznamu {source}. Ověřte ho.',
  },
  source: {
    en: 'The source of {tag} is {source}, not “{given}”.',
    cs: 'Zdrojem pole {tag} je {source}, nikoli „{given}“.',
  },
});

const LISTS = new Map(Object.entries(practice.rdaLists));
const SOURCES = [...LISTS.values()].map(({ source }) => source);

function checkPair(
  occurrence: Occurrence<DataField>,
  list: CodeList,
  source: string,
  termAt: number,
  codeAt: number,
): void {
  const term = occurrence.field.subfields[termAt]?.value ?? '';
  const code = occurrence.field.subfields[codeAt]?.value.trim() ?? '';
  const coded = list.codes.get(code);
  if (coded && (term === '' || means(coded, term))) return;
  const named = [...list.codes.values()].find((candidate) => means(candidate, term));
  const recode = named && code ? [changeSubfield(occurrence, codeAt, named.code)] : [];
  const language =
    occurrence.review.all('040')[0]?.filled('b') ??
    (occurrence.review.specification.profile.czech ? 'cze' : 'eng');
  const rename = coded
    ? [changeSubfield(occurrence, termAt, language === 'cze' ? coded.label.cs : coded.label.en)]
    : [];
  if (code && !coded) occurrence.report(messages.code({ code, source }), { subfield: codeAt, fixes: recode });
  else if (coded && named) {
    occurrence.report(messages.differ({ term, code, meaning: coded.label }), {
      subfield: codeAt,
      fixes: [...recode, ...rename],
    });
  } else if (!named && term.trim() && (language === 'cze' || language === 'eng')) {
    occurrence.report(messages.term({ term, source }), {
      subfield: termAt,
      severity: 'notice',
      fixes: rename,
    });
  }
}

function indexesOf({ subfields }: DataField, code: string): number[] {
  const indexes: number[] = [];
  subfields.forEach((subfield, index) => subfield.code === code && indexes.push(index));
  return indexes;
}

const MOST_PAIRS = 20;

export const rule: Rule = {
  id: 'rda-type',
  severity: 'warning',
  title: { en: 'Content, media and carrier types', cs: 'Typ obsahu, média a nosiče' },
  description: {
    en: 'In 336, 337 or 338 the term and the code mean different things, the code is not on the list, or $2 names the list of another field. An unknown term gets a notice.',
    cs: 'V poli 336, 337 nebo 338 znamená termín něco jiného než kód, kód není v seznamu, nebo $2 uvádí seznam jiného pole. Neznámý termín vyvolá upozornění.',
  },
  flavours: MARC21,
  each: 'dataField',
  where: ({ tag }) => LISTS.has(tag),
  check(occurrence) {
    const { field, review } = occurrence;
    const { source = '', list: name = '' } = LISTS.get(field.tag) ?? {};
    const list = review.specification.codelists.get(name);
    const given = occurrence.filled('2')?.trim() ?? source;
    if (given !== source && SOURCES.includes(given.toLowerCase())) {
      const subfield = occurrence.indexOf('2');
      return occurrence.report(messages.source({ tag: field.tag, source, given }), {
        subfield,
        fixes: [changeSubfield(occurrence, subfield, source)],
      });
    }
    if (!list || given !== source) return;
    const [terms, codes] = [indexesOf(field, 'a'), indexesOf(field, 'b')];
    // The first $a goes with the first $b, and so on. If their counts differ, each is checked alone.
    const pairs =
      terms.length === codes.length
        ? terms.map((term, at) => [term, codes[at]])
        : [...terms.map((term) => [term]), ...codes.map((code) => [-1, code])];
    for (const [term = -1, code = -1] of pairs.slice(0, MOST_PAIRS))
      checkPair(occurrence, list, source, term, code);
  },
};
