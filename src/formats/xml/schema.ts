import type { Field, Finding, MarcRecord } from '../../record/index.ts';
import { defineMessages, isSystemTag } from '../../record/index.ts';
import { warning } from '../report.ts';

const messages = defineMessages({
  systemField: {
    en: 'The system field {tag} breaks the MARC21slim schema, so a strict reader will refuse the file. Leave out system fields (--drop-system-fields).',
    cs: 'Systémové pole {tag} odporuje schématu MARC21slim, takže přísný program soubor odmítne. Vynechte systémová pole (--drop-system-fields).',
  },
  lateControlField: {
    en: 'The control field {tag} follows a data field. That breaks the MARC21slim schema, so a strict reader will refuse the file. Sort the fields by tag.',
    cs: 'Kontrolní pole {tag} stojí za datovým polem. To odporuje schématu MARC21slim, takže přísný program soubor odmítne. Seřaďte pole podle tagů.',
  },
});

/**
 * What MARCXML can hold but the MARC21slim schema forbids, the first of each kind. The schema has control
 * fields first, and allows letters in a data field's tag but not in place of a control field's 00.
 */
export function checkSchema({ fields }: MarcRecord): Finding[] {
  const isControl = ({ kind, tag }: Field): boolean => kind === 'control' && !isSystemTag(tag);
  const lastControl = fields.findLastIndex(isControl);
  const system = fields.findIndex(
    ({ kind, tag }, at) => isSystemTag(tag) && (kind === 'control' || at < lastControl),
  );
  const firstData = fields.findIndex(({ kind, tag }) => kind === 'data' && !isSystemTag(tag));
  const [systemField, late] = [
    fields[system],
    firstData >= 0 && firstData < lastControl && fields[lastControl],
  ];
  const findings: Finding[] = [];
  if (systemField) {
    const { tag } = systemField;
    findings.push(warning('xml-system-field', messages.systemField({ tag }), { tag, field: system }));
  }
  if (late) {
    const { tag } = late;
    findings.push(
      warning('xml-field-order', messages.lateControlField({ tag }), { tag, field: lastControl }),
    );
  }
  return findings;
}
