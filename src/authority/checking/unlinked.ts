import facts from '../../../fieldspecs/authority-links.json';
import type { DataField, Finding, Subfield } from '../../record/index.ts';
import { defineMessages, subfieldValue } from '../../record/index.ts';
import { matchKey } from '../heading-of.ts';
import { authorityTags, controlledSubfields, headingText } from '../heading.ts';
import type { Heading } from '../source.ts';
import type { HeadingLookup } from './heading-cache.ts';
import type { HeadingField } from './offers.ts';
import { choiceFixes, linkFix, sameWording } from './offers.ts';
import { LINK_RULE } from './rules.ts';

const KINDS: Readonly<Record<string, { readonly codes: string }>> = facts.headings;
const SUBJECT_TAG = new RegExp(facts.subjectTags);
const { personTag, subdivisionCodes, roleCodes, openThesaurus } = facts.linking;

const messages = defineMessages({
  matches: {
    en: 'The heading has no authority number. It matches the authority record {id}, “{heading}”.',
    cs: 'Záhlaví nemá číslo autority. Odpovídá mu autoritní záznam {id}, „{heading}“.',
  },
  namesakes: {
    en: 'The heading has no authority number, and matches {#count} authority records. Choose the right one.',
    cs: 'Záhlaví nemá číslo autority a {count|odpovídá|odpovídají|odpovídá} mu {#count} {count|autoritní záznam|autoritní záznamy|autoritních záznamů}. Vyberte ten správný.',
  },
});

/** Unlike a match key it keeps diacritics and signs, which tell “rada” from “řada” and “C” from “C++”. */
function spelling(text: string): string {
  return text
    .normalize()
    .toLowerCase()
    .replace(/[\s.,:;()[\]\p{Pd}]+/gu, ' ')
    .trim();
}

/** All the words of the heading, with any title and subdivisions. */
function wordsOf({ tag, subfields }: DataField): Subfield[] {
  const role = tag.endsWith('11') ? roleCodes.meeting : roleCodes.other;
  return subfields.filter(({ code }) => /[a-hj-vx-z]/.test(code) && code !== role);
}

/** The name or term alone. */
function mainPart(tag: string, words: readonly Subfield[]): Subfield[] {
  const codes = authorityTags(tag)
    .map((kind) => KINDS[kind]?.codes)
    .join('');
  const end = words.findIndex(({ code }) => !codes.includes(code));
  return words.slice(0, end < 0 ? undefined : end);
}

/** False for a subject heading that says it comes from another thesaurus, as an English twin does. */
function sharesThesaurus({ field, czech }: HeadingField, heading: Heading): boolean {
  if (!SUBJECT_TAG.test(field.tag)) return true;
  const named = subfieldValue(field, '2')?.trim();
  const source = heading.source ?? (czech ? facts.czechSource : undefined);
  return openThesaurus.includes(field.ind2) && (!named || named === source);
}

function matchesOf(place: HeadingField, part: readonly Subfield[], lookup: HeadingLookup): Heading[] {
  const [key, spelt] = [matchKey(headingText(part)), spelling(headingText(part))];
  return (key ? lookup.byKey(key) : []).filter((heading) => {
    if (!authorityTags(place.field.tag).includes(heading.tag) || !sharesThesaurus(place, heading))
      return false;
    // Linking replaces these subfields, so they must be the very ones that matched.
    const replaced = controlledSubfields(place.field, heading);
    if (replaced.length !== part.length || replaced.some((one, at) => one !== part[at])) return false;
    return [headingText(heading.subfields), ...(heading.references ?? [])].some(
      (form) => spelling(form) === spelt,
    );
  });
}

function isBeyondDoubt(
  { czech }: HeadingField,
  heading: Heading,
  part: readonly Subfield[],
  rest: readonly Subfield[],
): boolean {
  // Czech practice numbers a heading before its subdivisions. Elsewhere a number stands for the whole field.
  if (rest.some(({ code }) => !czech || !subdivisionCodes.includes(code))) return false;
  // Dates identify a person under any form of the name. A term's see-reference may be a narrower term.
  return heading.tag === personTag
    ? part.some(({ code, value }) => code === 'd' && /\d{3}/.test(value))
    : sameWording(part, heading.subfields);
}

/** For a heading without a number: the authorities that have it as their heading or as a see-reference. */
export function unlinkedFinding(place: HeadingField, lookup: HeadingLookup): Finding | undefined {
  const { field, at } = place;
  const words = wordsOf(field);
  const main = mainPart(field.tag, words);
  const ofWhole = main.length < words.length ? matchesOf(place, words, lookup) : [];
  const [part, matches] = ofWhole.length > 0 ? [words, ofWhole] : [main, matchesOf(place, main, lookup)];
  const [heading] = matches;
  if (!heading) return undefined;
  const found = { rule: LINK_RULE, severity: 'notice', location: { tag: field.tag, field: at } } as const;
  if (matches.length > 1)
    return {
      ...found,
      message: messages.namesakes({ count: matches.length }),
      fixes: choiceFixes(place, matches),
    };
  // The closing mark belongs to what follows in this field.
  const subfields = sameWording(part, heading.subfields)
    ? [...heading.subfields.slice(0, -1), ...part.slice(-1)]
    : heading.subfields;
  return {
    ...found,
    message: messages.matches({ id: heading.id, heading: headingText(heading.subfields) }),
    fixes: [
      linkFix(
        place,
        { ...heading, subfields },
        isBeyondDoubt(place, heading, part, words.slice(part.length)),
      ),
    ],
  };
}
