import type { Field } from '../record/index.ts';

// Tags as numbers: looking up and comparing strings was an eighth of a conversion's time.

/** One more than the number of the last tag; any tag that is not three digits has this number. */
export const OTHER_TAG = 1000;

export function tagNumber(tag: string): number {
  if (tag.length !== 3) return OTHER_TAG;
  let number = 0;
  for (let at = 0; at < 3; at++) {
    const digit = tag.charCodeAt(at) - 0x30;
    if (digit < 0 || digit > 9) return OTHER_TAG;
    number = number * 10 + digit;
  }
  return number;
}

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
