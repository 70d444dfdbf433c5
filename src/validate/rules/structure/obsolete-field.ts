import type { DataField, Fix, Subfield } from '../../../record/index.ts';
import { dataField, defineMessages } from '../../../record/index.ts';
import { fix } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import type { FieldSpot } from '../../scan.ts';
import { isData } from '../../scan.ts';

const messages = defineMessages({
  obsolete: {
    en: 'Field {tag} ({name}) is obsolete. Use its successor in new records.',
    cs: 'Pole {tag} ({name}) je zastaralé. V nových záznamech použijte pole, které ho nahradilo.',
  },
  series: { en: 'Turn it into 490 and 830', cs: 'Převést na pole 490 a 830' },
});

/** 440 was statement and added entry in one. The statement has no subfields for parts. */
function asSeries(spot: FieldSpot<DataField>): Fix[] {
  const { field, scan } = spot;
  if (!/^a[np]*x?v?$/.test(field.subfields.map(({ code }) => code).join(''))) return [];
  const isTitle = ({ code }: Subfield): boolean => 'anp'.includes(code);
  const title = field.subfields.filter(isTitle).map(({ value }) => value.trim());
  const statement = dataField('490', '1', ' ', [
    { code: 'a', value: title.join(' ') },
    ...field.subfields.filter((subfield) => !isTitle(subfield)),
  ]);
  // Both go after the 440, the later one first, so that no edit moves the place of the next.
  const after = (tag: string): number => Math.max(scan.placeFor(tag), spot.index + 1);
  return [
    fix(
      messages.series(),
      { type: 'insertField', at: Math.max(after('830'), after('490')), field: { ...field, tag: '830' } },
      { type: 'insertField', at: after('490'), field: statement },
      { type: 'removeField', at: spot.index },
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
  fields: ({ definition }) => definition?.deprecated === true,
  checkField(spot) {
    const { tag } = spot.field;
    const fixes =
      tag === '440' && isData(spot) && spot.scan.specification.flavour === 'marc21-bib' ? asSeries(spot) : [];
    spot.report(messages.obsolete({ tag, name: spot.definition?.label ?? '' }), { fixes });
  },
};
