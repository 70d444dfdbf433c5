import type { Field } from '../../record/index.ts';
import { tagNumber } from '../../record/index.ts';

const FEW_FIELDS = 64;

/** Fields with one tag keep their order. Insertion is fastest for the usual result, short and nearly in order. */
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
