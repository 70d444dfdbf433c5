import words from '../../../../../fieldspecs/rules/description.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, at, changeSubfield } from '../../../authoring/index.ts';
import { isRdaRecord, writesCzech } from '../../../practice/index.ts';

const messages = defineMessages({
  leftOver: {
    en: 'RDA does not use “{word}”. Write it out in square brackets.',
    cs: 'Podle RDA se „{word}“ nepoužívá. Údaj rozepište v hranatých závorkách.',
  },
});

const LEFT_OVERS = words.leftOvers.map((entry) => ({
  ...entry,
  tags: new RegExp(entry.tags),
  words: new RegExp(entry.words, 'i'),
}));

/** Whether a square bracket is open at the end of the text. */
const isOpen = (text: string): boolean => text.lastIndexOf('[') > text.lastIndexOf(']');

export const rule: Rule = {
  id: 'aacr-abbreviation',
  severity: 'warning',
  title: { en: 'AACR2 abbreviations in an RDA record', cs: 'Zkratky AACR2 v záznamu RDA' },
  description: {
    en: 'An RDA record has [S.l.], [s.n.], [s.a.] or [et al.]. Outside Czech practice this is a notice.',
    cs: 'Záznam RDA obsahuje [S.l.], [s.n.], [s.a.] nebo [et al.]. Mimo českou praxi jde o upozornění.',
  },
  flavours: MARC21_BIB,
  each: 'dataField',
  where: at('245', '260', '264'),
  check(occurrence) {
    const { review, field } = occurrence;
    if (!field.subfields.some(({ value }) => value.includes('[')) || !isRdaRecord(review)) return;
    let before = '';
    field.subfields.forEach(({ code, value }, subfield) => {
      const earlier = before;
      before += value;
      const entry = LEFT_OVERS.find(({ tags }) => tags.test(`${field.tag}$${code}`));
      const found = entry?.words.exec(value);
      if (!entry || !found) return;
      const [word] = found;
      const hasBrackets = word.endsWith(']');
      // Outside brackets the letters are transcribed, and may be initials.
      if (
        !hasBrackets &&
        (!isOpen(earlier + value.slice(0, found.index)) || /\p{L}/u.test(value.replace(word, '')))
      )
        return;
      const phrase = writesCzech(review) ? entry.cs : entry.en;
      const text = hasBrackets
        ? `[${phrase}]`
        : code === 'a'
          ? phrase.charAt(0).toUpperCase() + phrase.slice(1)
          : phrase;
      // The phrases speak of publication, not of printing or distribution.
      const fits = field.tag === '264' ? field.ind2 === '1' : 'abc'.includes(code);
      occurrence.report(messages.leftOver({ word }), {
        subfield,
        severity: review.specification.profile.czech ? 'warning' : 'notice',
        fixes: fits ? [changeSubfield(occurrence, subfield, value.replace(word, text))] : [],
      });
    });
  },
};
