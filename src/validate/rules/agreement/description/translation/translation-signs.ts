import words from '../../../../../../fieldspecs/rules/description.json';
import type { Subfield } from '../../../../../record/index.ts';
import { dataField, defineMessages } from '../../../../../record/index.ts';
import type { Rule } from '../../../../authoring/index.ts';
import { MARC21_BIB, insertField, setIndicator } from '../../../../authoring/index.ts';

const messages = defineMessages({
  missing: {
    en: 'Field {tag} shows a translation. Add 041, with the language of the original in $h.',
    cs: 'Podle pole {tag} jde o překlad. Doplňte pole 041 s jazykem originálu v $h.',
  },
  denied: {
    en: 'Field {tag} shows a translation, so the first indicator of 041 should be 1.',
    cs: 'Podle pole {tag} jde o překlad, první indikátor pole 041 má proto být 1.',
  },
});

const TRANSLATED_BY = new RegExp(words.translatedBy, 'iu');
const NOTE = new RegExp(words.translationNote, 'i');

const SIGNS: readonly (readonly [string, (subfield: Subfield) => boolean])[] = [
  ['240', ({ code, value }) => code === 'l' && value !== ''],
  ['245', ({ code, value }) => code === 'c' && TRANSLATED_BY.test(value)],
  ['500', ({ code, value }) => code === 'a' && NOTE.test(value)],
  ['700', ({ code, value }) => code === '4' && value === words.translatorCode],
  ['765', ({ code, value }) => code === 't' && value !== ''],
];

export const rule: Rule = {
  id: 'translation-signs',
  severity: 'notice',
  title: { en: 'Translation without 041', cs: 'Překlad bez pole 041' },
  description: {
    en: 'A translator, a note or a uniform title shows a translation, and 041 is missing or says that it is none.',
    cs: 'Překladatel, poznámka nebo unifikovaný název ukazují na překlad, ale pole 041 chybí, nebo uvádí, že o překlad nejde.',
  },
  flavours: MARC21_BIB,
  scope: 'czech',
  each: 'record',
  check(review) {
    const languages = review.data('041');
    if (languages.some((codes) => codes.field.ind1 !== '0' || codes.filled('h'))) return;
    const [codes] = languages;
    // Where there are summaries or parallel texts, the translator may have made only those.
    if (codes && codes.field.subfields.length > 1) return;
    const [tag] =
      SIGNS.find(([place, shows]) => review.data(place).some(({ field }) => field.subfields.some(shows))) ??
      [];
    if (!tag) return;
    if (codes)
      return codes.report(messages.denied({ tag }), { indicator: 1, fixes: [setIndicator(codes, 1, '1')] });
    const value = review.field008?.value.slice(35, 38) ?? '';
    const isCoded =
      /^[a-z]{3}$/.test(value) &&
      !review.field008?.positionFaults.some(({ position }) => position.start === 35);
    const fixes = isCoded ? [insertField(review, dataField('041', '1', ' ', [{ code: 'a', value }]))] : [];
    review.report({ tag: '041' }, messages.missing({ tag }), { fixes });
  },
};
