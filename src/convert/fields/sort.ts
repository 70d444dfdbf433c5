import type { Field } from '../../record/index.ts';
import { tagNumber } from '../../record/index.ts';

const FEW_FIELDS = 64;

/**
 * Sorts by tag; fields with the same tag keep their order. A result is usually short and nearly sorted, and
 * insertion sort is fastest for that.
 */
export function sortByTag(fields: Field[]): void {
  if (fields.length > FEW_FIELDS) return void fields.sort((a, b) => tagNumber(a.tag) - tagNumber(b.tag));
  const numbers: number[] = [];
  for (let next = 0; next < fields.length; next++) {
    const field = fields[next] as Field;
    const number = tagNumber(field.tag);
    let at = next;
    for (; at > 0 && (numbers[at - 1] as number) > number; at--) {
      numbers[at] = numbers[at - 1] as number;
      fields[at] = fields[at - 1] as Field;
    }
    numbers[at] = number;
    fields[at] = field;
  }
}
