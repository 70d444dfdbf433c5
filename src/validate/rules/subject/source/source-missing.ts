import places from '../../../../../fieldspecs/rules/places.json';
import practice from '../../../../../fieldspecs/rules/practice.json';
import subjects from '../../../../../fieldspecs/rules/subjects.json';
import type { Fix } from '../../../../record/index.ts';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { addSubfield, atPlaces, changeSubfield, safe, setIndicator } from '../../../authoring/index.ts';

const messages = defineMessages({
  missing: {
    en: 'The second indicator of {tag} is 7, so $2 must name the source. Add it, or change the indicator.',
    cs: 'Druhý indikátor pole {tag} je 7, zdroj proto musí být uveden v $2. Doplňte ho, nebo změňte indikátor.',
  },
});

const UNSPECIFIED = '4';
const NATIONAL_NUMBER = new RegExp(subjects.nationalNumber);

export const rule: Rule = {
  id: 'source-missing',
  severity: 'error',
  title: { en: 'Source not named', cs: 'Neuvedený zdroj' },
  description: {
    en: 'The second indicator is 7, which says that $2 names the source, and there is no $2.',
    cs: 'Druhý indikátor 7 říká, že zdroj je uveden v podpoli $2, to však chybí.',
  },
  each: 'dataField',
  where: atPlaces(places.sourceIn2),
  check(occurrence) {
    const { field, review, definition } = occurrence;
    if (field.ind2 !== '7' || occurrence.filled('2') !== undefined) return;
    const usual =
      field.tag === '072'
        ? practice.konspektSource
        : field.tag >= '600'
          ? practice.subjectSources[7]
          : undefined;
    const fixes: Fix[] = [];
    if (usual && review.specification.profile.czech) {
      const empty = occurrence.indexOf('2');
      // A national authority number in $7 proves that the heading is from the national thesaurus.
      const sure = field.tag.startsWith('6') && NATIONAL_NUMBER.test(occurrence.filled('7') ?? '');
      fixes.push(
        safe(
          empty < 0 ? addSubfield(occurrence, '2', usual) : changeSubfield(occurrence, empty, usual),
          sure,
        ),
      );
    }
    if (definition?.indicator2?.list?.codes.has(UNSPECIFIED))
      fixes.push(setIndicator(occurrence, 2, UNSPECIFIED));
    occurrence.report(messages.missing({ tag: field.tag }), { code: '2', fixes });
  },
};
