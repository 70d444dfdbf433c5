import type { DataField, Field, Subfield } from '../../record/index.ts';
import type { PunctuationContext } from '../../spec/index.ts';
import { repunctuated } from '../../spec/index.ts';

/** A subfield's code, and that of the next one that is typed in. */
function junctionAt(subfields: readonly Subfield[], at: number): string {
  return `${subfields[at]?.code}${subfields.slice(at + 1).find(({ value }) => value !== '')?.code ?? ''}`;
}

/**
 * The edited field with the punctuation that follows from the edit. A mark that was missing before, or that the
 * cataloguer has just deleted, stays away.
 */
export function punctuatedAfterEdit(
  old: Field | undefined,
  field: DataField,
  context: PunctuationContext,
): DataField {
  const before = old?.kind === 'data' && old.tag === field.tag ? old : undefined;
  const proper = repunctuated(before, field, context);
  if (!before || proper === field) return proper;
  const properBefore = repunctuated(undefined, before, context).subfields;
  const subfields = field.subfields.map((typed, at) => {
    const wanted = proper.subfields[at] ?? typed;
    const isLeft = before.subfields.some(
      ({ value }, was) =>
        junctionAt(before.subfields, was) === junctionAt(field.subfields, at) &&
        (value !== properBefore[was]?.value || value === wanted.value),
    );
    return isLeft ? typed : wanted;
  });
  return subfields.every(({ value }, at) => value === field.subfields[at]?.value)
    ? field
    : { ...field, subfields };
}
