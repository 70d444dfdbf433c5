import links from '../../../fieldspecs/authority-links.json';
import type { DataField, Field } from '../../record/index.ts';
import type { ConversionState } from '../state/conversion-state.ts';
import type { Target } from '../state/trace.ts';

const REFERENCE_OR_LINK = new RegExp(links.otherFormTags);

/**
 * Writes like references and linking headings of an authority record once. UNIMARC tells them apart by script
 * and language ($7, $8), which MARC 21 has no place for. Gives the fields that remain.
 */
export function withoutLikeHeadings(state: ConversionState, fields: readonly Field[]): Field[] {
  const firsts = new Map<string, DataField>();
  const replacements = new Map<Target, Target>();
  for (const field of fields) {
    if (field.kind !== 'data' || !REFERENCE_OR_LINK.test(field.tag)) continue;
    const key = JSON.stringify(field);
    const first = firsts.get(key);
    if (!first) firsts.set(key, field);
    else {
      replacements.set(field, first);
      field.subfields.forEach((subfield, at) => replacements.set(subfield, first.subfields[at] ?? first));
    }
  }
  if (replacements.size > 0) state.trace?.redirect(replacements);
  return fields.filter((field) => !replacements.has(field));
}
