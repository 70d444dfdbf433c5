import type { DataField, Fix, Subfield } from '../../../../record/index.ts';
import { dataField, defineMessages } from '../../../../record/index.ts';
import type { Occurrence, Rule } from '../../../authoring/index.ts';
import { fix, isData } from '../../../authoring/index.ts';

const messages = defineMessages({
  obsolete: {
    en: 'Field {tag} ({name}) is obsolete. Use its successor in new records.',
    cs: 'Pole {tag} ({name}) je zastaralé. V nových záznamech použijte pole, které ho nahradilo.',
  },
  series: { en: 'Turn it into 490 and 830', cs: 'Převést na pole 490 a 830' },
});

/**
 * 440 served as both series statement (490) and added entry (830). 490 has no $n or $p, so they join its $a.
 */
function asSeries(occurrence: Occurrence<DataField>): Fix[] {
  const { field, review } = occurrence;
  if (!/^a[np]*x?v?$/.test(field.subfields.map(({ code }) => code).join(''))) return [];
  const isTitle = ({ code }: Subfield): boolean => 'anp'.includes(code);
  const title = field.subfields.filter(isTitle).map(({ value }) => value.trim());
  const statement = dataField('490', '1', ' ', [
    { code: 'a', value: title.join(' ') },
    ...field.subfields.filter((subfield) => !isTitle(subfield)),
  ]);
  // Both fields are inserted after the 440, the 830 first, so that no edit shifts the index of the next.
  const after = (tag: string): number => Math.max(review.indexFor(tag), occurrence.index + 1);
  return [
    fix(
      messages.series(),
      { type: 'insertField', at: Math.max(after('830'), after('490')), field: { ...field, tag: '830' } },
      { type: 'insertField', at: after('490'), field: statement },
      { type: 'removeField', at: occurrence.index },
    ),
  ];
}

export const rule: Rule = {
  id: 'obsolete-field',
  severity: 'notice',
  title: { en: 'Obsolete field', cs: 'Zastaralé pole' },
  description: {
    en: 'The field was withdrawn from the format. It is right in an older record. A 440 can be turned into 490 and 830.',
    cs: 'Pole bylo z formátu vyřazeno. Ve starším záznamu není chybou. Pole 440 lze převést na pole 490 a 830.',
  },
  each: 'field',
  where: ({ definition }) => definition?.deprecated === true,
  check(occurrence) {
    const { tag } = occurrence.field;
    const fixes =
      tag === '440' && isData(occurrence) && occurrence.review.specification.flavour === 'marc21-bib'
        ? asSeries(occurrence)
        : [];
    occurrence.report(messages.obsolete({ tag, name: occurrence.definition?.label ?? '' }), { fixes });
  },
};
