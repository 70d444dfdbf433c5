import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { EVERY_FLAVOUR, isLocal, setIndicator } from '../../../authoring/index.ts';

const messages = defineMessages({
  indicator: {
    en: 'Indicator {number} of {tag} must be a digit, a small letter or a blank, not “{value}”.',
    cs: '{number}. indikátor pole {tag} musí být číslice, malé písmeno nebo mezera, nikoli „{value}“.',
  },
  code: {
    en: 'A subfield code in {tag} must be one small letter or digit, not “{code}”.',
    cs: 'Kód podpole v poli {tag} musí být jedno malé písmeno nebo číslice, nikoli „{code}“.',
  },
});

export const rule: Rule = {
  id: 'designator',
  severity: 'error',
  title: { en: 'Malformed indicator or subfield code', cs: 'Chybný znak indikátoru nebo kódu podpole' },
  description: {
    en: 'In a field whose structure is not specified, an indicator or a subfield code is not a small letter or a digit.',
    cs: 'V poli, jehož struktura není popsána, není indikátorem nebo kódem podpole malé písmeno ani číslice.',
  },
  flavours: EVERY_FLAVOUR,
  each: 'dataField',
  where: (place) => !place.definition?.subfields && !isLocal(place),
  check(occurrence) {
    const { tag, ind1, ind2, subfields } = occurrence.field;
    const severity = tag.startsWith('9') ? 'notice' : 'error';
    for (const [number, value] of [
      [1, ind1],
      [2, ind2],
    ] as const) {
      if (/^[a-z\d ]$/.test(value)) continue;
      occurrence.report(messages.indicator({ number, tag, value }), {
        indicator: number,
        severity,
        fixes: [setIndicator(occurrence, number, ' ')],
      });
    }
    subfields.forEach(({ code }, subfield) => {
      if (!/^[a-z\d]$/.test(code)) occurrence.report(messages.code({ tag, code }), { subfield, severity });
    });
  },
};
