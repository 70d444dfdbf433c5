import places from '../../../../fieldspecs/rules/places.json';
import practice from '../../../../fieldspecs/rules/practice.json';
import { defineMessages } from '../../../record/index.ts';
import type { Rule } from '../../authoring/index.ts';
import { atPlaces, safe, setIndicator } from '../../authoring/index.ts';

const messages = defineMessages({
  indicator: {
    en: 'With $2 {source}, the second indicator of {tag} must be {proper}.',
    cs: 'Při $2 {source} musí být druhý indikátor pole {tag} {proper}.',
  },
});

const ENGLISH = '9';

export const rule: Rule = {
  id: 'source-indicator',
  severity: 'warning',
  title: { en: 'Source without indicator 7', cs: 'Zdroj bez indikátoru 7' },
  description: {
    en: '$2 names a source and the second indicator is not 7. In Czech practice czenas goes with 7, and eczenas with 9.',
    cs: 'Podpole $2 uvádí zdroj, ale druhý indikátor není 7. V české praxi patří czenas k indikátoru 7 a eczenas k indikátoru 9.',
  },
  each: 'dataField',
  where: atPlaces(places.sourceIn2),
  check(occurrence) {
    const { field, definition } = occurrence;
    const source = occurrence.filled('2');
    const values = definition?.indicator2?.list?.codes;
    if (source === undefined || !values?.has(field.ind2)) return;
    const proper = source === practice.subjectSources[ENGLISH] && values.has(ENGLISH) ? ENGLISH : '7';
    // Indicator 9 marks an English equivalent, which may come from any thesaurus but the Czech one.
    if (field.ind2 === proper || (field.ind2 === ENGLISH && source !== practice.subjectSources[7])) return;
    const fixes = [safe(setIndicator(occurrence, 2, proper), field.ind2 === ' ' || field.ind2 === '4')];
    occurrence.report(messages.indicator({ source, tag: field.tag, proper }), { indicator: 2, fixes });
  },
};
