import places from '../../../../fieldspecs/rules/places.json';
import { defineMessages, formatField, sameField } from '../../../record/index.ts';
import { removeField, safe } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { atPlaces, isLocal } from '../../rule.ts';
import type { FieldSpot } from '../../scan.ts';

const messages = defineMessages({
  duplicate: {
    en: 'This field {tag} repeats an earlier one exactly. Remove it.',
    cs: 'Toto pole {tag} přesně opakuje jiné. Odstraňte ho.',
  },
});

/** Up to this many fields of a tag, comparing each pair is quicker than making keys. */
const FEW = 12;

function duplicatesIn(spots: readonly FieldSpot[]): FieldSpot[] {
  if (spots.length <= FEW)
    return spots.filter((spot) => spots.find((other) => sameField(other.field, spot.field)) !== spot);
  const seen = new Set<string>();
  return spots.filter(({ field }) => seen.size === seen.add(formatField(field)).size);
}

const describesCopy = atPlaces(places.copies);

export const rule: Rule = {
  id: 'duplicate-field',
  severity: 'warning',
  title: { en: 'Duplicate field', cs: 'Duplicitní pole' },
  description: {
    en: 'Two fields are the same in every character. Local fields, where two copies can look alike, are left alone.',
    cs: 'Dvě pole se shodují znak po znaku. Lokální pole, v nichž mohou dva exempláře vypadat stejně, se nehlásí.',
  },
  fields: (site) => !isLocal(site) && !describesCopy(site),
  checkRepeats(spots) {
    for (const spot of duplicatesIn(spots)) {
      const { field } = spot;
      // Two like 007s or 300s can be two like parts of the resource.
      spot.report(messages.duplicate({ tag: field.tag }), {
        fixes: [safe(removeField(spot), !/^(00[67]|3)/.test(field.tag))],
      });
    }
  },
};
