import practice from '../../../../../fieldspecs/rules/practice.json';
import type { DataField, Fix } from '../../../../record/index.ts';
import { defineMessages } from '../../../../record/index.ts';
import type { SubfieldSpec } from '../../../../spec/index.ts';
import type { Occurrence, Rule } from '../../../authoring/index.ts';
import { isLocal, removeSubfield, safe, setSubfields } from '../../../authoring/index.ts';

const messages = defineMessages({
  repeated: {
    en: '{place} ({name}) is not repeatable. Merge its occurrences, or put one in a field of its own.',
    cs: 'Podpole {place} ({name}) je neopakovatelné. Výskyty slučte, nebo jeden přesuňte do samostatného pole.',
  },
  merge: { en: 'Join it to the ${code} before it', cs: 'Připojit k předchozímu ${code}' },
});

const MOST_FINDINGS = 20;

function fixesFor(
  occurrence: Occurrence<DataField>,
  index: number,
  { code, kind, list }: SubfieldSpec,
): Fix[] {
  const { subfields } = occurrence.field;
  const value = subfields[index]?.value ?? '';
  const previous = subfields[index - 1];
  if (previous?.code === code && previous.value === value) {
    const end = subfields.findIndex((next, at) => at > index && (next.code !== code || next.value !== value));
    const once = subfields.toSpliced(index, end < 0 ? Infinity : end - index);
    const { label } = removeSubfield(occurrence, index);
    return [safe(setSubfields(occurrence, label, once), code !== practice.localSubfield)];
  }
  if (subfields[occurrence.indexOf(code)]?.value === value) return [removeSubfield(occurrence, index)];
  const isProse =
    previous?.code === code && /\p{L}{2}/u.test(value) && kind === 'prose' && !list && !/\d/.test(code);
  if (!isProse) return [removeSubfield(occurrence, index)];
  const joined = subfields.toSpliced(index - 1, 2, {
    code,
    value: `${previous.value.trimEnd()} ${value.trimStart()}`,
  });
  return [setSubfields(occurrence, messages.merge({ code }), joined), removeSubfield(occurrence, index)];
}

export const rule: Rule = {
  id: 'repeated-subfield',
  severity: 'error',
  title: { en: 'Repeated subfield', cs: 'Opakované podpole' },
  description: {
    en: 'A subfield that the format does not repeat occurs more than once in its field. A second $9 gets a warning.',
    cs: 'Neopakovatelné podpole se v poli vyskytuje vícekrát. Druhé podpole $9 vyvolá jen varování.',
  },
  reach: 'embedded',
  each: 'dataField',
  where: (place) => place.definition?.subfields !== undefined && !isLocal(place),
  check(occurrence) {
    const { field, definition } = occurrence;
    const seen = new Set<string>();
    let room = MOST_FINDINGS;
    for (const [subfield, { code }] of field.subfields.entries()) {
      const own = definition?.subfields?.get(code);
      // Subfields after $1 belong to embedded fields, which are checked separately.
      if (own?.embeds || room === 0) return;
      if (own?.repeatable === false && seen.has(code)) {
        occurrence.report(messages.repeated({ place: `${field.tag} $${code}`, name: own.label }), {
          subfield,
          severity: code === practice.localSubfield ? 'warning' : 'error',
          fixes: fixesFor(occurrence, subfield, own),
        });
        room--;
      }
      seen.add(code);
    }
  },
};
