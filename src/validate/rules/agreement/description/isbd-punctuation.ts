import type { DataField, Fix, Label, Message } from '../../../../record/index.ts';
import { defineMessages } from '../../../../record/index.ts';
import type { Enclosure, Junction } from '../../../../spec/index.ts';
import {
  enclosed,
  enclosuresOf,
  endingOf,
  hasPunctuation,
  isMarked,
  junctionsOf,
  markIn,
  omitsPunctuation,
  openingSign,
  withoutMark,
} from '../../../../spec/index.ts';
import type { Occurrence, Rule } from '../../../authoring/index.ts';
import { safe, setSubfields } from '../../../authoring/index.ts';

const messages = defineMessages({
  missing: {
    en: 'In {tag}, “{words}” must be followed by {marks} before ${code}.',
    cs: 'V poli {tag} má být za „{words}“ před ${code} {marks}.',
  },
  present: {
    en: 'Leader/18 says that ISBD punctuation is omitted, but in {tag} “{mark}” precedes ${code}.',
    cs: 'Podle návěští/18 je interpunkce ISBD vynechána, ale v poli {tag} stojí před ${code} „{mark}“.',
  },
  unenclosed: {
    en: 'In {tag}, “{words}” belongs in round brackets.',
    cs: 'V poli {tag} patří „{words}“ do kulatých závorek.',
  },
  add: { en: 'Add the {mark}', cs: 'Doplnit {mark}' },
  exchange: { en: 'Change to the {mark}', cs: 'Změnit na {mark}' },
  space: { en: 'Add the space before the mark', cs: 'Doplnit mezeru před znaménko' },
  move: { en: 'Move the mark to the end of ${code}', cs: 'Přesunout znaménko na konec ${code}' },
  addBrackets: { en: 'Add the brackets', cs: 'Doplnit závorky' },
  addBracket: { en: 'Add the bracket', cs: 'Doplnit závorku' },
  remove: { en: 'Remove the mark', cs: 'Odstranit interpunkci' },
});

/** The Czech names are in the accusative. */
const NAMES: Partial<Record<string, Label>> = {
  ':': { en: 'colon', cs: 'dvojtečku' },
  ';': { en: 'semicolon', cs: 'středník' },
  '/': { en: 'slash', cs: 'lomítko' },
  '=': { en: 'equals sign', cs: 'rovnítko' },
  '+': { en: 'plus sign', cs: 'plus' },
  ',': { en: 'comma', cs: 'čárku' },
  '.': { en: 'full stop', cs: 'tečku' },
  '--': { en: 'two hyphens', cs: 'dva spojovníky' },
};

/** Each fix copies the field, so a field of thousands of subfields is checked only this far. */
const MOST_JUNCTIONS = 100;

/**
 * The endings after which a mark can be added unseen: a word in a script that uses these marks, a number or a
 * bracket, or a short abbreviation. The full stop after a longer word may be a wrong mark.
 */
const PLAIN_END = /(?:[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{M}\d)\]?!"“”'’+-]|(?<!\p{L}{4})\.)$/u;

const valueAt = ({ field }: Occurrence<DataField>, index: number): string =>
  field.subfields[index]?.value.trim() ?? '';

function lastWords(text: string): string {
  // Splitting at a pattern is several times as slow, and seldom needed.
  const words = text.split(/[^\S ]| {2}/.test(text) ? /\s+/ : ' ');
  return words.length > 3 ? `… ${words.slice(-3).join(' ')}` : words.join(' ');
}

/** Gives new values to the subfield before the junction, and perhaps to the one after it. */
function withValues(
  occurrence: Occurrence<DataField>,
  label: Message,
  { index, next }: Junction,
  ended: string,
  following?: string,
): Fix {
  const subfields = occurrence.field.subfields.map((old, at) => {
    const value = at === index ? ended : at === next ? following : undefined;
    return value === undefined ? old : { code: old.code, value };
  });
  return setSubfields(occurrence, label, subfields);
}

/** The usual marks, with the equals sign first before a title that a 246 calls parallel. */
function likeliest(occurrence: Occurrence<DataField>, { next, marks }: Junction): readonly string[] {
  if (occurrence.field.tag !== '245' || !marks.usual.includes(' =')) return marks.usual;
  const text = valueAt(occurrence, next).toLowerCase();
  const isParallel = occurrence.review.data('246').some((variant) => {
    const title = variant.field.ind2 === '1' && variant.filled('a');
    return title && text.startsWith(withoutMark(title).toLowerCase());
  });
  return isParallel ? [' =', ...marks.usual.filter((mark) => mark !== ' =')] : marks.usual;
}

function reportMissing(occurrence: Occurrence<DataField>, junction: Junction, certain: boolean): void {
  const { tag, subfields } = occurrence.field;
  const { index, next, marks } = junction;
  const [value, following] = [valueAt(occurrence, index), valueAt(occurrence, next)];
  const unspaced = markIn(
    value,
    marks.accepted.filter((mark) => mark !== '.'),
  );
  const ending = endingOf(value, unspaced);
  const typed = ending?.sign === '.' ? undefined : ending;
  const text = typed?.text ?? value;
  // A value that is nothing but a mark has nothing to punctuate.
  if (text === '') return;
  const opening = openingSign(following);
  const misplaced = marks.accepted.find((mark) => mark.trim() === opening);
  const meant = unspaced ?? misplaced;
  const choices = meant ? [meant] : likeliest(occurrence, junction);
  const isSure = (): boolean =>
    certain &&
    choices.length === 1 &&
    next === index + 1 &&
    (!typed || unspaced !== undefined) &&
    (!opening || misplaced === meant) &&
    (meant !== undefined || (!opening && PLAIN_END.test(text.slice(-8))));
  const fixFor = (mark: string): Fix => {
    const name = { mark: NAMES[mark.trim()] ?? mark };
    const moves = mark === misplaced;
    const label = moves
      ? messages.move({ code: subfields[index]?.code ?? '' })
      : unspaced
        ? messages.space()
        : messages[typed ? 'exchange' : 'add'](name);
    const ended = mark === '.' && text.endsWith('.') ? text : text + mark;
    const rest = moves ? following.slice(1).trimStart() : undefined;
    return safe(withValues(occurrence, label, junction, ended, rest), isSure());
  };
  const names = { en: '', cs: '' };
  for (const mark of choices) {
    names.en += `${names.en && ' or '}“${mark}”`;
    names.cs += `${names.cs && ' nebo '}„${mark}“`;
  }
  const code = subfields[next]?.code ?? '';
  occurrence.report(messages.missing({ tag, words: lastWords(text), code, marks: names }), {
    severity: certain ? undefined : 'notice',
    subfield: index,
    fixes: () => choices.map(fixFor),
  });
}

function reportPresent(occurrence: Occurrence<DataField>, junction: Junction): void {
  const { index, next, marks } = junction;
  const { tag, subfields } = occurrence.field;
  const value = valueAt(occurrence, index);
  const mark = marks.accepted.find((candidate) => value.endsWith(candidate));
  // Headings keep their punctuation in such records, and a full stop may be an abbreviation's.
  if (!mark || mark === '.' || marks.heading || value === mark.trim()) return;
  occurrence.report(messages.present({ tag, mark, code: subfields[next]?.code ?? '' }), {
    subfield: index,
    fixes: [withValues(occurrence, messages.remove(), junction, withoutMark(value))],
  });
}

function reportUnenclosed(occurrence: Occurrence<DataField>, enclosure: Enclosure, certain: boolean): void {
  const { tag, subfields } = occurrence.field;
  const { first, last, lacksOpening, lacksClosing, bare } = enclosure;
  const run = subfields.slice(first, last + 1).filter(({ code }) => code >= 'a');
  const words = withoutMark(run.map(({ value }) => value.trim()).join(' '));
  const label = lacksOpening && lacksClosing ? messages.addBrackets() : messages.addBracket();
  // A number alone may be that of a unit, not of a meeting; a wrong mark before the brackets would stay behind.
  const sure =
    certain &&
    bare &&
    run.some(({ code }) => code !== 'n') &&
    !/[,:;]$/.test(first ? valueAt(occurrence, first - 1) : '');
  occurrence.report(messages.unenclosed({ tag, words }), {
    severity: certain ? undefined : 'notice',
    subfield: first,
    fixes: [safe(setSubfields(occurrence, label, enclosed(subfields, enclosure)), sure)],
  });
}

export const rule: Rule = {
  id: 'isbd-punctuation',
  severity: 'warning',
  title: { en: 'ISBD punctuation', cs: 'Interpunkce ISBD' },
  description: {
    en: 'The mark between two subfields of the description or of a heading is missing or wrong where Leader/18 is a or i, or is present in the description where it is c. Czech practice adds 020, 505, the brackets of 020 $q and of meetings, and records that leave Leader/18 blank, whose description gets only notices. No full stop is asked for at the end of a field.',
    cs: 'Mezi dvěma podpoli popisu nebo záhlaví chybí nebo je chybná interpunkce při návěští/18 a nebo i, případně je v popisu uvedena při hodnotě c. Česká praxe přidává pole 020 a 505, závorky v 020 $q a u akcí a záznamy s prázdným návěštím/18, v jejichž popisu jde jen o upozornění. Tečka na konci pole se nevyžaduje.',
  },
  flavours: ['marc21-bib', 'marc21-auth'],
  each: 'dataField',
  where: ({ tag }) => hasPunctuation(tag),
  check(occurrence) {
    const { field, review } = occurrence;
    const { flavour, profile } = review.specification;
    const form = review.record.leader[18] ?? ' ';
    if (omitsPunctuation(form)) {
      const junctions = junctionsOf(field, { flavour, form: 'i', czech: false });
      for (const junction of junctions.slice(0, MOST_JUNCTIONS)) reportPresent(occurrence, junction);
      return;
    }
    // A library may use a national tag for something else.
    if (!occurrence.definition) return;
    // Czech records that leave Leader/18 blank are punctuated as a rule, but only their headings have to be.
    const presumed = profile.czech && flavour === 'marc21-bib' && form === ' ';
    const context = { flavour, form: presumed ? 'i' : form, czech: profile.czech };
    const enclosures = enclosuresOf(field, context);
    if (enclosures.length > 0) {
      const certain = !presumed || enclosuresOf(field, { ...context, form }).length > 0;
      for (const enclosure of enclosures.slice(0, MOST_JUNCTIONS))
        if (enclosure.lacksOpening || enclosure.lacksClosing)
          reportUnenclosed(occurrence, enclosure, certain);
    }
    let left = MOST_JUNCTIONS;
    for (const junction of junctionsOf(field, context)) {
      if (left-- > 0 && !isMarked(field.subfields[junction.index]?.value ?? '', junction.marks))
        reportMissing(occurrence, junction, !presumed || junction.marks.heading);
    }
  },
};
