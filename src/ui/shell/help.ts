import type { Location, MarcRecord } from '../../record/index.ts';
import { formatLocation } from '../../record/index.ts';
import { codeAt, specAt } from '../../spec/index.ts';
import type { Inspection } from '../../inspect/index.ts';
import { UNKNOWN_SUBFIELD, unknownFieldName } from '../names.ts';
import { t } from '../translate.ts';

export interface Help {
  readonly place: string;
  readonly name: string;
  readonly facts: readonly string[];
  readonly description?: string;
  readonly example?: string;
}

function fate(inspection: Inspection, cursor: Location): string | undefined {
  const source = inspection.settled.fromDraft(cursor);
  if (!inspection.conversion || !source) return undefined;
  const places = [...new Set(inspection.targetsOf(cursor).map(formatLocation))].slice(0, 4).join(', ');
  if (places) return t({ en: 'becomes {places}', cs: 'převádí se do {places}' }, { places });
  const { reason } =
    inspection.conversion.fates.find(
      (one) => one.source.field === source.field && one.source.subfield === source.subfield,
    ) ?? {};
  return reason && t({ en: 'left out: {reason}', cs: 'vynechává se: {reason}' }, { reason });
}

/** What the specification says of the place at the cursor. */
export function helpAt(record: MarcRecord, inspection: Inspection, cursor: Location): Help | undefined {
  if (!cursor.tag) return undefined;
  const { field, subfield, position, indicator, text } = specAt(inspection.specification, record, cursor);
  const inSubfield = cursor.subfield !== undefined;
  const part = position ?? indicator ?? (inSubfield ? subfield : field);
  const code = position ? codeAt(position, text) : part?.list?.codes.get(text);
  const repeatable = position || cursor.indicator ? undefined : (inSubfield ? subfield : field)?.repeatable;
  const facts = [
    code && t(code.label),
    cursor.indicator && field && !indicator && t({ en: 'indicator undefined', cs: 'indikátor nedefinován' }),
    repeatable === true && t({ en: 'repeatable', cs: 'opakovatelné' }),
    repeatable === false && t({ en: 'not repeatable', cs: 'neopakovatelné' }),
    (code ?? part)?.deprecated && t({ en: 'obsolete', cs: 'zastaralé' }),
    fate(inspection, cursor),
    // The form shows only the short label of the field.
    field?.short && part !== field && t(field.label),
  ];
  const description = code?.description ?? part?.description ?? field?.description;
  return {
    place: formatLocation(cursor),
    name: t(
      part?.label ??
        (inSubfield
          ? UNKNOWN_SUBFIELD
          : (field?.label ?? unknownFieldName(cursor.tag, inspection.specification))),
    ),
    facts: facts.filter((fact) => typeof fact === 'string'),
    description: description && t(description),
    example: position ? undefined : (subfield?.examples[0] ?? field?.examples[0]),
  };
}
