import { defineMessages } from '../../../../../record/index.ts';
import type { Rule } from '../../../../authoring/index.ts';
import { MARC21_BIB, at, setIndicator } from '../../../../authoring/index.ts';

const messages = defineMessages({
  original: {
    en: '041 $h gives the language of the original, so the first indicator should be 1.',
    cs: 'Podpole 041 $h uvádí jazyk originálu, první indikátor má proto být 1.',
  },
});

export const rule: Rule = {
  id: 'translation-indicator',
  severity: 'warning',
  title: { en: '041 and the original language', cs: 'Pole 041 a jazyk originálu' },
  description: {
    en: '041 gives the language of the original in $h, and its first indicator does not say that this is a translation. A blank gets a notice.',
    cs: 'Pole 041 uvádí v $h jazyk originálu, ale první indikátor neříká, že jde o překlad. Mezera vyvolá upozornění.',
  },
  flavours: MARC21_BIB,
  each: 'dataField',
  where: at('041'),
  check(occurrence) {
    const { ind1, subfields } = occurrence.field;
    const original = occurrence.filled('h');
    if (!original || (ind1 !== '0' && ind1 !== ' ')) return;
    // Some libraries repeat the language of an untranslated text in $h.
    if (
      subfields.every(({ code, value }) => !'adhj'.includes(code) || value === original) &&
      subfields.length > 1
    )
      return;
    occurrence.report(messages.original(), {
      indicator: 1,
      severity: ind1 === '0' ? 'warning' : 'notice',
      fixes: [setIndicator(occurrence, 1, '1')],
    });
  },
};
