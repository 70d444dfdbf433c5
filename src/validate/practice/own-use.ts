import type { Field } from '../../record/index.ts';
import type { FieldSpec } from '../../spec/index.ts';

/**
 * Whether a library seems to keep its own data under a national tag: most of the subfields are not those of
 * the national field. Many systems used 9XX before the National Library defined it.
 */
export function isOwnUse(field: Field, definition: FieldSpec | undefined): boolean {
  const defined = definition?.subfields;
  if (field.kind !== 'data' || !field.tag.startsWith('9') || !defined || definition.follows) return false;
  if (defined.get('1')?.embeds) return false;
  const strange = field.subfields.filter(({ code }) => !defined.has(code.toLowerCase()));
  return strange.length * 2 > field.subfields.length;
}
