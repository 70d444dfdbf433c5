import places from '../../../../../fieldspecs/rules/places.json';
import practice from '../../../../../fieldspecs/rules/practice.json';
import subjects from '../../../../../fieldspecs/rules/subjects.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { atPlaces, changeSubfield, safe, setIndicator } from '../../../authoring/index.ts';

const messages = defineMessages({
  indicator: {
    en: 'With $2 {source}, the second indicator of {tag} must be {proper}.',
    cs: 'Při $2 {source} musí být druhý indikátor pole {tag} {proper}.',
  },
  source: {
    en: 'Second indicator {indicator} goes with $2 {proper}, not {source}.',
    cs: 'K druhému indikátoru {indicator} patří $2 {proper}, ne {source}.',
  },
});

const ENGLISH = '9';
const NATIONAL_NUMBER = new RegExp(subjects.nationalNumber);
const SOURCES = new Map(Object.entries(practice.subjectSources));
const NATIONAL_SOURCES = [...SOURCES.values()];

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
    const isProven =
      source === practice.subjectSources[7] && NATIONAL_NUMBER.test(occurrence.filled('7') ?? '');
    const indicatorFix = setIndicator(occurrence, 2, proper);
    const expected = SOURCES.get(field.ind2);
    if (expected && !isProven && field.tag.startsWith('6') && NATIONAL_SOURCES.includes(source)) {
      const subfield = field.subfields.findIndex(({ code, value }) => code === '2' && value === source);
      return occurrence.report(messages.source({ indicator: field.ind2, proper: expected, source }), {
        subfield,
        fixes: [changeSubfield(occurrence, subfield, expected), indicatorFix],
      });
    }
    // Any other indicator makes a claim of its own, and $2 may be what is wrong: 4 is a free term.
    const fixes = [safe(indicatorFix, isProven && field.ind2 === '4')];
    occurrence.report(messages.indicator({ source, tag: field.tag, proper }), { indicator: 2, fixes });
  },
};
