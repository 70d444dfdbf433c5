import words from '../../../../../../fieldspecs/rules/description.json';
import { defineMessages } from '../../../../../record/index.ts';
import type { Rule } from '../../../../authoring/index.ts';
import { MARC21_BIB, setPosition } from '../../../../authoring/index.ts';

const messages = defineMessages({
  uncoded: {
    en: '504 names a bibliography. Add “b” to 008/24-27.',
    cs: 'Pole 504 uvádí bibliografii. Doplňte do 008/24-27 kód „b“.',
  },
});

const NAMED = new RegExp(words.bibliographyNote, 'i');
const DENIED = new RegExp(words.notBibliographyNote, 'i');

export const rule: Rule = {
  id: 'bibliography-code',
  severity: 'notice',
  title: { en: 'Bibliography in 008 and 504', cs: 'Bibliografie v polích 008 a 504' },
  description: {
    en: '504 of a book names a bibliography, and 008/24-27 has no b.',
    cs: 'Pole 504 knihy uvádí bibliografii, ale v 008/24-27 chybí kód b.',
  },
  flavours: MARC21_BIB,
  scope: 'optional',
  each: 'record',
  check(review) {
    const { field008 } = review;
    if (field008?.layout?.type !== 'books') return;
    const notes = review.data('504').map((note) => note.filled('a') ?? '');
    if (!notes.some((note) => NAMED.test(note) && !DENIED.test(note))) return;
    const coded = field008.value.slice(24, 28).replace(/[ |]/g, '');
    // A survey of literature (n) includes its bibliography.
    if (coded.length === 4 || /[bn]/.test(coded)) return;
    const codes = [...coded.split(''), 'b'].sort().join('');
    field008.report(messages.uncoded(), {
      start: 24,
      end: 27,
      fixes: [setPosition(field008, 24, codes.padEnd(4))],
    });
  },
};
