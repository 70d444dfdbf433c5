import type { DataField, Fix } from '../../../record/index.ts';
import { defineMessages } from '../../../record/index.ts';
import { removeSubfield, safe, setSubfields } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { isLocal } from '../../rule.ts';
import type { FieldSpot, ValueSpot } from '../../scan.ts';
import { isData } from '../../scan.ts';

const messages = defineMessages({
  repeated: {
    en: '{place} ({name}) is not repeatable. Merge its occurrences, or put one in a field of its own.',
    cs: 'Podpole {place} ({name}) je neopakovatelné. Výskyty slučte, nebo jeden přesuňte do samostatného pole.',
  },
  merge: { en: 'Join it to the ${code} before it', cs: 'Připojit k předchozímu ${code}' },
});

function fixesFor(owner: FieldSpot<DataField>, { index, code, value, subfield }: ValueSpot): Fix[] {
  const { subfields } = owner.field;
  if (subfields[owner.indexOf(code)]?.value === value)
    return [safe(removeSubfield(owner, index), subfields[index - 1]?.code === code)];
  const previous = subfields[index - 1];
  const isProse =
    previous?.code === code &&
    /\p{L}{2}/u.test(value) &&
    !subfield?.list &&
    !subfield?.layout &&
    !/\d/.test(code);
  if (!isProse) return [removeSubfield(owner, index)];
  const joined = subfields.toSpliced(index - 1, 2, {
    code,
    value: `${previous.value.trimEnd()} ${value.trimStart()}`,
  });
  return [setSubfields(owner, messages.merge({ code }), joined), removeSubfield(owner, index)];
}

export const rule: Rule = {
  id: 'repeated-subfield',
  severity: 'error',
  title: { en: 'Repeated subfield', cs: 'Opakované podpole' },
  description: {
    en: 'A subfield that the format does not repeat occurs more than once in its field.',
    cs: 'Neopakovatelné podpole se v poli vyskytuje vícekrát.',
  },
  reach: 'embedded',
  values: (site) => site.subfield?.repeatable === false && !isLocal(site),
  checkValue(spot) {
    const { owner, index, code, subfield } = spot;
    if (index === 0 || owner.indexOf(code) === index || !isData(owner)) return;
    spot.report(messages.repeated({ place: spot.name, name: subfield?.label ?? '' }), {
      fixes: fixesFor(owner, spot),
    });
  },
};
