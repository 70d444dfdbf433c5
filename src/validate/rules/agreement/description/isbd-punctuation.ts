import punctuation from '../../../../../fieldspecs/rules/punctuation.json';
import type { DataField, Fix } from '../../../../record/index.ts';
import { defineMessages } from '../../../../record/index.ts';
import type { Occurrence, Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, safe, setSubfields } from '../../../authoring/index.ts';

const messages = defineMessages({
  missing: {
    en: 'In {tag}, ${code} must be preceded by {marks}.',
    cs: 'V poli {tag} má být před ${code} {marks}.',
  },
  present: {
    en: 'Leader/18 says that ISBD punctuation is omitted, but in {tag} “{mark}” precedes ${code}.',
    cs: 'Podle návěští/18 je interpunkce ISBD vynechána, ale v poli {tag} stojí před ${code} „{mark}“.',
  },
  end: { en: 'End ${code} with “{mark}”', cs: 'Ukončit ${code} znaky „{mark}“' },
  remove: { en: 'Remove the mark', cs: 'Odstranit interpunkci' },
});

const MARKS = new Map(
  Object.entries(punctuation.before).map(([tag, marks]) => [
    tag,
    new Map<string, string[]>(Object.entries(marks)),
  ]),
);
const CLOSING_MARK = /\s?([:;/=+,])$/;
const MOST_SUBFIELDS = 100;

function withMark(occurrence: Occurrence<DataField>, index: number, mark: string): Fix {
  const subfields = occurrence.field.subfields.map(({ code, value }, at) => {
    if (at === index) return { code, value: value.trimEnd().replace(CLOSING_MARK, '').trimEnd() + mark };
    // The mark is sometimes typed at the start of the next subfield instead.
    const misplaced =
      at === index + 1 && mark !== '' && value.startsWith(`${mark.trim()} `) && /\S/.test(value.slice(2));
    return { code, value: misplaced ? value.slice(2) : value };
  });
  const label = mark ? messages.end({ code: subfields[index]?.code ?? '', mark }) : messages.remove();
  return setSubfields(occurrence, label, subfields);
}

function reportMissing(occurrence: Occurrence<DataField>, index: number, marks: readonly string[]): void {
  const { tag, subfields } = occurrence.field;
  const [text = '', next = ''] = subfields.slice(index, index + 2).map(({ value }) => value.trim());
  const typed = CLOSING_MARK.exec(text)?.[1] ?? /^([:;/=+,]) /.exec(next)?.[1];
  const meant = marks.filter((mark) => mark.trim() === typed);
  const choices = meant.length > 0 ? meant : marks;
  const sure = choices.length === 1 && (typed === undefined || meant.length > 0);
  const names = {
    en: choices.map((mark) => `“${mark}”`).join(' or '),
    cs: choices.map((mark) => `„${mark}“`).join(' nebo '),
  };
  const fixes = choices.map((mark) => safe(withMark(occurrence, index, mark), sure));
  occurrence.report(messages.missing({ tag, code: subfields[index + 1]?.code ?? '', marks: names }), {
    subfield: index,
    fixes,
  });
}

export const rule: Rule = {
  id: 'isbd-punctuation',
  severity: 'warning',
  title: { en: 'ISBD punctuation', cs: 'Interpunkce ISBD' },
  description: {
    en: 'The mark between two subfields of 245, 250, 260, 264, 300 or 490 is missing or wrong where Leader/18 is a or i, or is present where it is c. No full stop is asked for at the end of a field.',
    cs: 'Mezi dvěma podpoli pole 245, 250, 260, 264, 300 nebo 490 chybí nebo je chybná interpunkce při návěští/18 a nebo i, případně je uvedena při hodnotě c. Tečka na konci pole se nevyžaduje.',
  },
  flavours: MARC21_BIB,
  each: 'dataField',
  where: ({ tag }) => MARKS.has(tag),
  check(occurrence) {
    const { tag, subfields } = occurrence.field;
    const form = occurrence.review.record.leader[18] ?? ' ';
    const omitted = punctuation.omitted.includes(form);
    const table = MARKS.get(tag);
    if (!table || !(omitted || punctuation.present.includes(form))) return;
    for (let index = 0; index < Math.min(subfields.length - 1, MOST_SUBFIELDS); index++) {
      const [one, next] = [subfields[index], subfields[index + 1]];
      // Subfields with a digit for a code are no part of the description.
      if (!one || !next || one.code < 'a' || next.value.trim() === '') continue;
      const marks =
        table.get(one.code + next.code) ?? (one.code === next.code ? undefined : table.get(next.code));
      const text = one.value.trimEnd();
      if (!marks || text.length < 2) continue;
      // Some cataloguers keep the mark inside the brackets of supplied text.
      const bare = text.endsWith(']') && !omitted ? text.slice(0, -1) : text;
      const mark = marks.find((candidate) => bare.endsWith(candidate));
      if (!omitted && !mark && !(marks.includes('.') && marks.length < 4 && /[?!]$/.test(text)))
        reportMissing(occurrence, index, marks);
      else if (omitted && mark && mark !== '.') {
        occurrence.report(messages.present({ tag, mark, code: next.code }), {
          subfield: index,
          fixes: [withMark(occurrence, index, '')],
        });
      }
    }
  },
};
