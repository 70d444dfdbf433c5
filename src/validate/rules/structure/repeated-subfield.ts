import practice from '../../../../fieldspecs/rules/practice.json';
import type { DataField, Fix } from '../../../record/index.ts';
import { defineMessages } from '../../../record/index.ts';
import type { SubfieldSpec } from '../../../spec/index.ts';
import { removeSubfield, safe, setSubfields } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { isLocal } from '../../rule.ts';
import type { FieldSpot } from '../../scan.ts';

const messages = defineMessages({
  repeated: {
    en: '{place} ({name}) is not repeatable. Merge its occurrences, or put one in a field of its own.',
    cs: 'Podpole {place} ({name}) je neopakovatelné. Výskyty slučte, nebo jeden přesuňte do samostatného pole.',
  },
  merge: { en: 'Join it to the ${code} before it', cs: 'Připojit k předchozímu ${code}' },
});

const MOST_FINDINGS = 20;

/** Each code sets one of 32 bits. Codes that share a bit only cost the full check. */
function bitOf(code: string): number {
  return 1 << code.charCodeAt(0);
}

function repeatedBits({ subfields }: DataField): number {
  let seen = 0;
  let repeated = 0;
  for (const { code } of subfields) {
    repeated |= seen & bitOf(code);
    seen |= bitOf(code);
  }
  return repeated;
}

function fixesFor(owner: FieldSpot<DataField>, index: number, { code, list, layout }: SubfieldSpec): Fix[] {
  const { subfields } = owner.field;
  const value = subfields[index]?.value ?? '';
  if (subfields[owner.indexOf(code)]?.value === value)
    return [safe(removeSubfield(owner, index), subfields[index - 1]?.code === code)];
  const previous = subfields[index - 1];
  const isProse = previous?.code === code && /\p{L}{2}/u.test(value) && !list && !layout && !/\d/.test(code);
  if (!isProse) return [removeSubfield(owner, index)];
  const joined = subfields.toSpliced(index - 1, 2, {
    code,
    value: `${previous.value.trimEnd()} ${value.trimStart()}`,
  });
  return [setSubfields(owner, messages.merge({ code }), joined), removeSubfield(owner, index)];
}

function check(spot: FieldSpot<DataField>): void {
  const { field, definition } = spot;
  const seen = new Set<string>();
  let room = MOST_FINDINGS;
  for (const [subfield, { code }] of field.subfields.entries()) {
    const own = definition?.subfields?.get(code);
    // What follows belongs to embedded fields.
    if (own?.embeds || room === 0) return;
    if (own?.repeatable === false && seen.has(code)) {
      spot.report(messages.repeated({ place: `${field.tag} $${code}`, name: own.label }), {
        subfield,
        severity: code === practice.localSubfield ? 'warning' : 'error',
        fixes: fixesFor(spot, subfield, own),
      });
      room--;
    }
    seen.add(code);
  }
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
  fields: (site) => site.definition?.subfields !== undefined && !isLocal(site),
  prepareDataField({ definition }) {
    let single = 0;
    for (const { code, repeatable } of definition?.subfields?.values() ?? [])
      if (!repeatable) single |= bitOf(code);
    return (spot) => {
      if (repeatedBits(spot.field) & single) check(spot);
    };
  },
};
