import places from '../../../../fieldspecs/rules/places.json';
import { defineMessages, formatField, sameField } from '../../../record/index.ts';
import type { Occurrence, Rule } from '../../authoring/index.ts';
import { atPlaces, isLocal, removeField, safe } from '../../authoring/index.ts';

const messages = defineMessages({
  duplicate: {
    en: 'This field {tag} repeats an earlier one exactly. Remove it.',
    cs: 'Toto pole {tag} přesně opakuje jiné. Odstraňte ho.',
  },
});

/** Up to this many fields of a tag, comparing each pair is quicker than making keys. */
const FEW = 12;

function duplicatesIn(occurrences: readonly Occurrence[]): Occurrence[] {
  if (occurrences.length <= FEW)
    return occurrences.filter(({ field }, at) =>
      occurrences.some((other, before) => before < at && sameField(other.field, field)),
    );
  const seen = new Set<string>();
  return occurrences.filter(({ field }) => seen.size === seen.add(formatField(field)).size);
}

const describesCopy = atPlaces(places.copies);
const isSaidOnce = atPlaces(places.saidOnce);

/**
 * Whether saying it twice can add nothing, as with a subject. Other like fields, and those that name a work
 * ($t) or a copy ($5), may stand for two parts or two copies.
 */
function isRedundant(occurrence: Occurrence): boolean {
  const { field, definition, review } = occurrence;
  if (!definition || !isSaidOnce({ specification: review.specification, tag: field.tag, definition }))
    return false;
  return occurrence.indexOf('t') < 0 && occurrence.indexOf('5') < 0;
}

export const rule: Rule = {
  id: 'duplicate-field',
  severity: 'warning',
  title: { en: 'Duplicate field', cs: 'Duplicitní pole' },
  description: {
    en: 'Two fields are the same in every character. Local fields, where two copies can look alike, are left alone.',
    cs: 'Dvě pole se shodují znak po znaku. Lokální pole, v nichž mohou dva exempláře vypadat stejně, se nehlásí.',
  },
  each: 'repeatedTag',
  where: (place) => !isLocal(place) && !describesCopy(place),
  check(occurrences) {
    for (const occurrence of duplicatesIn(occurrences)) {
      const { field } = occurrence;
      occurrence.report(messages.duplicate({ tag: field.tag }), {
        fixes: [safe(removeField(occurrence), isRedundant(occurrence))],
      });
    }
  },
};
