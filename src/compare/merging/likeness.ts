import facts from '../../../fieldspecs/merging.json';
import type { DataField, Field } from '../../record/index.ts';
import { isAuthority, isSystemTag, isUnimarc, subfieldValue } from '../../record/index.ts';
import type { Specification } from '../../spec/index.ts';

export function matches(tags: string, text: string): boolean {
  return new RegExp(`^(${tags})`).test(text);
}

export function factsOf({ flavour }: Specification): typeof facts.marc21 | typeof facts.unimarc {
  return isUnimarc(flavour) ? facts.unimarc : facts.marc21;
}

/** Says which record this is, so it never comes from another one. */
export function isIdentifier(tag: string): boolean {
  return matches(facts.identifiers, tag);
}

export function isProtected(tag: string, specification: Specification): boolean {
  if (isIdentifier(tag) || isSystemTag(tag) || matches(factsOf(specification).local, tag)) return true;
  return specification.localTags?.test(tag) === true && !specification.fields.has(tag);
}

/** Fields of one slot stand for each other whatever they say, as 100 and 110 do; a record has one of them. */
export function slotOf(field: Field, specification: Specification): string | undefined {
  const { tag } = field;
  const opening = field.kind === 'data' ? `${tag} ${field.ind1}${field.ind2}` : tag;
  const isHeading = isAuthority(specification.flavour) && specification.headingTags?.test(tag);
  if (isHeading) return 'heading';
  const shared = isAuthority(specification.flavour) ? [] : factsOf(specification).once;
  const isSingle = isIdentifier(tag) || specification.fields.get(tag)?.repeatable === false;
  return shared.find((tags) => matches(tags, opening)) ?? (isSingle ? tag : undefined);
}

/** Text without case, blanks and punctuation. Diacritics count: `rada` is not `řada`. */
export function bareText(text: string): string {
  return text
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}+#]/gu, '');
}

function textOf({ subfields }: DataField, wanted: (code: string) => boolean): string {
  return bareText(subfields.flatMap(({ code, value }) => (wanted(code) ? value : [])).join(''));
}

export function wholeText(field: Field): string {
  return field.kind === 'control' ? field.value.trimEnd() : textOf(field, (code) => code !== '6');
}

export function isHeading(tag: string, specification: Specification): boolean {
  return isAuthority(specification.flavour)
    ? /^[1-57]/.test(tag)
    : matches(factsOf(specification).headings, tag);
}

/** Whether two fields name the same thing, though one may say more about it. */
export function nameTheSame(a: Field, b: Field, specification: Specification): boolean {
  if (wholeText(a) === wholeText(b)) return true;
  if (a.kind === 'control' || b.kind === 'control') return a.tag === '007' && isStartOf(a, b);
  const both = (code: string): string[] => [a, b].map((field) => textOf(field, (one) => one === code));
  const agree = (code: string): boolean => new Set(both(code)).size === 1;
  if (!both('a')[0] || !agree('a')) return false;
  if (!isHeading(a.tag, specification)) return both('2').includes('') || agree('2');
  const { subdivisions, titleCodes, distinguishingCodes } = facts;
  const naming = titleCodes + (matches(subdivisions.tags, a.tag) ? subdivisions.codes : '');
  return (
    [...naming].every(agree) &&
    [...distinguishingCodes].every((code) => agree(code) || both(code).includes(''))
  );
}

function isStartOf(a: Field, b: Field): boolean {
  return wholeText(a).startsWith(wholeText(b)) || wholeText(b).startsWith(wholeText(a));
}

/** The tag, and for a field in another script also the tag that it stands for. */
export function kindOfField(field: Field): string {
  const linked = field.kind === 'data' && field.tag === '880' ? subfieldValue(field, '6') : undefined;
  return field.tag + (linked?.slice(0, 3) ?? '');
}

function wordsOf(field: Field): Set<string> {
  const texts =
    field.kind === 'control'
      ? [field.value]
      : field.subfields.flatMap(({ code, value }) => (code < 'a' ? [] : value));
  return new Set(texts.join(' ').split(/\s+/).map(bareText).filter(Boolean));
}

/** The share of words that two fields have in common, from 0 to 1. */
export function likeness(a: Field, b: Field): number {
  const [ours, theirs] = [wordsOf(a), wordsOf(b)];
  return (2 * [...ours].filter((word) => theirs.has(word)).length) / (ours.size + theirs.size || 1);
}
