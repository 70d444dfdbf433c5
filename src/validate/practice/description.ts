import description from '../../../fieldspecs/rules/description.json';
import wording from '../../../fieldspecs/rules/wording.json';
import type { DataField } from '../../record/index.ts';
import type { Occurrence, Review } from '../authoring/index.ts';

/** The years in 260 $c and 264 $c, those of publication first. */
export function imprintYears(review: Review): string[] {
  const years: string[] = [];
  for (const { field } of description.imprintTags.flatMap((tag) => review.data(tag))) {
    for (const { code, value } of field.subfields) {
      const found = code === 'c' ? value.replace(/[[\]]/g, '').match(/(?<!\d)(1[4-9]|20)\d\d(?!\d)/g) : null;
      if (found) years.splice(field.ind2 === '1' ? 0 : years.length, 0, ...found.slice(0, 10));
    }
  }
  return years;
}

/** Whether an 040 names RDA among its description conventions. */
export function followsRda({ subfields }: DataField): boolean {
  return subfields.some(({ code, value }) => code === 'e' && value === 'rda');
}

/** Whether the record's 040 names RDA. */
export function isRdaRecord(review: Review): boolean {
  const [source] = review.data('040');
  return source !== undefined && followsRda(source.field);
}

/** Whether the language of cataloguing is Czech, by 040 $b or else by the profile. */
export function writesCzech(review: Review): boolean {
  const language = review.data('040')[0]?.filled('b');
  return language === undefined ? review.specification.profile.czech : language === 'cze';
}

/** The fields that state publication, or production if the resource is unpublished. */
export function publicationStatements(review: Review): readonly Occurrence<DataField>[] {
  const [older, newer] = [review.data('260'), review.data('264')];
  if (newer.length === 0) return older;
  const published = newer.filter(({ field }) => field.ind2 === '1');
  if (older.length > 0) return [...published, ...older];
  return published.length > 0 ? published : newer.filter(({ field }) => field.ind2 === '0');
}

const ILLUSTRATIONS = wording.illustrations.map(({ code, words }) => ({
  code,
  words: new RegExp(words, 'i'),
}));

/** The codes of 008/18-21 for the kinds of illustration that a text names. */
export function illustrationCodes(text: string): string[] {
  return ILLUSTRATIONS.filter(({ words }) => words.test(text)).map(({ code }) => code);
}

const INDEX = new RegExp(wording.indexNote, 'i');
const NOT_INDEX = new RegExp(wording.notIndexNote, 'i');

function namesIndex(note: Occurrence): boolean {
  const text = note.filled('a') ?? '';
  return INDEX.test(text) && !NOT_INDEX.test(text);
}

/** The note which says that a book or map has an index. */
export function noteOnIndex(review: Review): Occurrence | undefined {
  const type = review.field008?.layout?.type;
  if (type !== 'books' && type !== 'maps') return undefined;
  for (const tag of description.indexNoteTags) {
    const note = review.all(tag).find(namesIndex);
    if (note) return note;
  }
  return undefined;
}
