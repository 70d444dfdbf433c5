import places from '../../../../../fieldspecs/rules/places.json';
import practice from '../../../../../fieldspecs/rules/practice.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, addSubfield, atPlaces, changeSubfield } from '../../../authoring/index.ts';

const messages = defineMessages({
  missing: {
    en: 'Second indicator 9 marks an English equivalent. Add $2 {source}.',
    cs: 'Druhý indikátor 9 označuje anglický ekvivalent. Doplňte $2 {source}.',
  },
});

export const rule: Rule = {
  id: 'english-source',
  severity: 'notice',
  title: { en: 'Source of an English equivalent', cs: 'Zdroj anglického ekvivalentu' },
  description: {
    en: 'A subject field with second indicator 9 has no $2 eczenas.',
    cs: 'V poli věcného popisu s druhým indikátorem 9 chybí $2 eczenas.',
  },
  scope: 'optional',
  flavours: MARC21_BIB,
  each: 'dataField',
  where: atPlaces(places.sourceIn2),
  check(occurrence) {
    const { tag, ind2 } = occurrence.field;
    if (ind2 !== '9' || !tag.startsWith('6') || occurrence.filled('2') !== undefined) return;
    const source = practice.subjectSources[9];
    const empty = occurrence.indexOf('2');
    const fix = empty < 0 ? addSubfield(occurrence, '2', source) : changeSubfield(occurrence, empty, source);
    occurrence.report(messages.missing({ source }), { code: '2', fixes: [fix] });
  },
};
