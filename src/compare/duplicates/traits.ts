import facts from '../../../fieldspecs/duplicates.json';
import type { Path } from '../../batch/index.ts';
import { parsePath, valuesInField } from '../../batch/index.ts';
import type { Field, Flavour, MarcRecord } from '../../record/index.ts';
import { LEADER_TAG, controlField, subfieldValue } from '../../record/index.ts';
import { cnbOf, isSetIsbn, isbnOf, issnOf } from './standard-numbers.ts';
import { editionOf, numberOf, numberingOf, wordsOf } from './wording.ts';

/** What tells one publication from another, the same from MARC 21 and UNIMARC. An empty trait is unknown. */
export interface Traits {
  /** Level, content, form and carrier. */
  readonly kinds: readonly string[];
  readonly isbn: readonly string[];
  /** Those of `isbn` that belong to a set of volumes. */
  readonly setIsbn: readonly string[];
  readonly issn: readonly string[];
  readonly cnb: readonly string[];
  /** In each script, alone and with the subtitle, since cataloguers divide the two differently. */
  readonly titles: readonly string[];
  readonly subtitles: readonly string[];
  /** The numbers among the words of the title and the subtitle. */
  readonly titleNumbers: string;
  readonly partNumber: string;
  readonly partNames: readonly string[];
  /** The first word and the initial of the next. */
  readonly names: readonly string[];
  /** The coded year comes first; a year of copyright or printing may follow. */
  readonly years: readonly number[];
  /** The highest number of pages or pieces. */
  readonly extent: string;
  readonly edition: string;
  /** The starts of the words that name the publisher, or the host of an article. */
  readonly publisher: readonly string[];
  readonly place: readonly string[];
  readonly language: string;
  readonly seriesNumbers: readonly string[];
  /** An article's issue and pages, or a map's scale. */
  readonly designation: string;
}

type Paths = (typeof facts)['marc21-bib']['paths'];
type Sign = Readonly<Record<string, string | undefined>>;

interface FormatFacts {
  readonly paths: Paths;
  readonly otherScript?: string;
  readonly kinds: Readonly<Record<string, readonly Sign[]>>;
}

interface Format {
  readonly paths: Readonly<Record<string, readonly Path[]>>;
  readonly otherScript?: string;
  /** Of each kind's signs, the first whose tests all pass decides. */
  readonly kinds: readonly (readonly { is: string; tests: readonly { path: Path; pattern: RegExp }[] }[])[];
}

function pathOf(text: string): Path {
  const path = parsePath(text);
  if (!path) throw new Error(`fieldspecs/duplicates.json: ${text} is no path.`);
  return path;
}

function compiled({ paths, otherScript, kinds }: FormatFacts): Format {
  const testOf = ([path, pattern = '']: [string, string | undefined]): { path: Path; pattern: RegExp } => ({
    path: pathOf(path),
    pattern: new RegExp(pattern, 'i'),
  });
  return {
    paths: Object.fromEntries(Object.entries(paths).map(([trait, all]) => [trait, all.map(pathOf)])),
    otherScript,
    kinds: Object.values(kinds).map((signs) =>
      signs.map(({ is = '', ...tests }) => ({ is, tests: Object.entries(tests).map(testOf) })),
    ),
  };
}

const FORMATS: Partial<Record<Flavour, Format>> = {
  'marc21-bib': compiled(facts['marc21-bib']),
  'unimarc-bib': compiled(facts['unimarc-bib']),
};
const UNKNOWN_IMPRINT = new RegExp(facts.unknownImprint);
const PUBLISHER_WORDS = new Set(facts.publisherWords);
const YEAR = /(?<!\d)(?:1\d|20)\d\d(?!\d)/g;
const STEM_LETTERS = 4;

/** A field in another script counts as the field that it stands for. */
function fieldsByTag({ leader, fields }: MarcRecord, otherScript?: string): Map<string, Field[]> {
  const byTag = new Map<string, Field[]>().set(LEADER_TAG, [controlField(LEADER_TAG, leader)]);
  for (const field of fields) {
    const link = field.tag === otherScript && field.kind === 'data' ? subfieldValue(field, '6') : undefined;
    const tag = link?.slice(0, 3) ?? field.tag;
    const known = byTag.get(tag);
    if (known) known.push(field);
    else byTag.set(tag, [field]);
  }
  return byTag;
}

function textAt(field: Field | undefined, path: Path): string {
  const values = field ? valuesInField(field, path) : [];
  return values.length > 1 ? values.join(' ') : (values[0] ?? '');
}

function distinct<Value>(values: readonly (Value | undefined)[]): Value[] {
  return values.filter((value, at): value is Value => Boolean(value) && values.indexOf(value) === at);
}

function nameOf(text: string): string {
  const [first = '', next = ''] = wordsOf(text);
  return `${first} ${next.charAt(0)}`.trim();
}

/** Inside a title, `i` and `v` are Czech words rather than Roman numerals. */
function numbersIn(words: readonly string[] = []): number[] {
  const candidates = words.filter((word, at) => (word !== 'i' && word !== 'v') || at === words.length - 1);
  return candidates.map(numberOf).filter((number) => number !== undefined);
}

function extentOf(text: string): string {
  // `1 online zdroj (120 stran)` has 120, and `1 svazek (nestránkováno)` has no number that tells anything.
  const numbers = wordsOf(text).map(Number);
  const highest = numbers.reduce((most, number) => (number > most ? number : most), 0);
  return highest > 1 ? String(highest) : '';
}

function stemsOf(texts: readonly string[]): string[] {
  const words: string[] = [];
  for (const some of texts.map(wordsOf)) if (!UNKNOWN_IMPRINT.test(some.join(' '))) words.push(...some);
  const telling = words.filter((word) => word.length > 2 && !PUBLISHER_WORDS.has(word));
  return distinct((telling.length > 0 ? telling : words).map((word) => word.slice(0, STEM_LETTERS)));
}

/** Undefined for a record that is not bibliographic. */
export function traitsOf(record: MarcRecord, flavour: Flavour): Traits | undefined {
  const format = FORMATS[flavour];
  if (!format) return undefined;
  const byTag = fieldsByTag(record, format.otherScript);
  const all = (trait: keyof Paths): string[] => {
    const texts: string[] = [];
    for (const path of format.paths[trait] ?? []) {
      for (const field of byTag.get(path.tag) ?? []) {
        const text = textAt(field, path);
        if (text) texts.push(text);
      }
    }
    return texts;
  };
  const first = (trait: keyof Paths): string => all(trait)[0] ?? '';
  const joined = (text: string): string => wordsOf(text).join('');

  const kinds = format.kinds.map(
    (signs) =>
      signs.find(({ tests }) =>
        tests.every(({ path, pattern }) => pattern.test(textAt(byTag.get(path.tag)?.[0], path))),
      )?.is ?? '',
  );
  // An article may carry the numbers of its host, and a book the ISSN of its series.
  const isbns = kinds.includes('part') ? [] : all('isbn');
  const issns = kinds.includes('part') || kinds.includes('monograph') ? [] : all('issn');
  const [titles, subtitles] = [all('title').map(wordsOf), all('subtitle').map(wordsOf)];
  return {
    kinds,
    isbn: distinct(isbns.map(isbnOf)),
    setIsbn: distinct(isbns.filter(isSetIsbn).map(isbnOf)),
    issn: distinct(issns.map(issnOf)),
    cnb: distinct(all('cnb').map(cnbOf)),
    titles: distinct(
      titles.flatMap((words, at) => [words.join(''), words.concat(subtitles[at] ?? []).join('')]),
    ),
    subtitles: distinct(subtitles.map((words) => words.join(''))),
    titleNumbers: [...numbersIn(titles[0]), ...numbersIn(subtitles[0])].join(' '),
    partNumber: numberingOf(first('partNumber')),
    partNames: distinct(all('partName').map(joined)),
    names: distinct(all('name').map(nameOf)),
    years: distinct(all('year').join(' ').match(YEAR)?.map(Number) ?? []),
    extent: extentOf(first('extent')),
    edition: editionOf(first('edition')),
    publisher: stemsOf(all('publisher')),
    place: stemsOf(all('place')),
    language: /^(?!und|mul)[a-z]{3}$/.exec(first('language'))?.[0] ?? '',
    seriesNumbers: distinct(all('seriesNumber').map(numberingOf)),
    designation: wordsOf(first('designation')).filter(Number).join(' '),
  };
}
