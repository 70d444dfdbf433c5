import wording from '../../../../fieldspecs/rules/wording.json';
import { defineMessages } from '../../../record/index.ts';
import type { Rule } from '../../authoring/index.ts';
import { MARC21_BIB, setPosition } from '../../authoring/index.ts';

const messages = defineMessages({
  notCoded: {
    en: '655 says “{term}”, so 008/24-27 should hold the code {code}.',
    cs: 'Pole 655 uvádí „{term}“, do 008/24-27 proto patří kód {code}.',
  },
});

const FORMS = wording.natureOfContents.map((form) => ({ ...form, words: new RegExp(form.words, 'i') }));
const ANY_FORM = new RegExp(wording.natureOfContents.map(({ words }) => words).join('|'), 'i');

export const rule: Rule = {
  id: 'nature-of-contents',
  severity: 'notice',
  title: { en: 'Genre and 008/24-27', cs: 'Žánr a pozice 008/24-27' },
  description: {
    en: '655 of a book names a form that has a code in 008/24-27, such as a textbook or a comic, and the code is not there.',
    cs: 'Pole 655 knihy uvádí formu, která má svůj kód v 008/24-27, např. učebnici nebo komiks, a tento kód chybí.',
  },
  scope: 'czech',
  flavours: MARC21_BIB,
  each: 'record',
  check(review) {
    const { field008 } = review;
    if (field008?.layout?.type !== 'books') return;
    const coded = field008.value.slice(24, 28);
    if (!/^[^|]{3} $/.test(coded)) return;
    const reported = new Set<string>();
    for (const genre of review.all('655')) {
      const term = genre.filled('a') ?? '';
      const form = ANY_FORM.test(term) ? FORMS.find(({ words }) => words.test(term)) : undefined;
      if (
        !form ||
        reported.has(form.code) ||
        coded.includes(form.code) ||
        (form.or && coded.includes(form.or))
      )
        continue;
      if (form.literaryForm === field008.value[33]) continue;
      reported.add(form.code);
      const codes = [...coded.replaceAll(' ', ''), form.code].sort().join('').padEnd(4);
      field008.report(messages.notCoded({ term, code: form.code }), {
        start: 24,
        end: 27,
        fixes: [setPosition(field008, 24, codes)],
      });
    }
  },
};
