import places from '../../../fieldspecs/rules/places.json';
import type { Field, Flavour } from '../../record/index.ts';
import { OTHER_SCRIPT_TAG, subfieldValue } from '../../record/index.ts';
import type { Occurrence } from '../authoring/index.ts';

// What tidying a text must leave as it is.

const ADDRESS = /(?:\b(?:https?|ftp|file):\/\/|\bwww\.)[^ ]+/gi;
const NON_FILING: Partial<Record<Flavour, Readonly<Record<string, number>>>> = places.nonFilingIndicator;

/** Whether an address quoted in the text would name something else after the change. */
export function changesAddress(before: string, after: string): boolean {
  return before.match(ADDRESS)?.join(' ') !== after.match(ADDRESS)?.join(' ');
}

/** Which indicator of a title field counts its non-filing characters. */
export function nonFilingIndicator(flavour: Flavour, tag: string): 1 | 2 | undefined {
  const number = NON_FILING[flavour]?.[tag];
  return number === 1 || number === 2 ? number : undefined;
}

/** Whether the change touches the characters that an indicator counts as non-filing. */
export function movesFiling({ field, review }: Occurrence, mended: Field): boolean {
  if (field.kind !== 'data' || mended.kind !== 'data') return false;
  const tag = field.tag === OTHER_SCRIPT_TAG ? (subfieldValue(field, '6')?.slice(0, 3) ?? '') : field.tag;
  const indicator = nonFilingIndicator(review.specification.flavour, tag);
  if (!indicator) return false;
  const count = Number(indicator === 1 ? field.ind1 : field.ind2) || 0;
  return subfieldValue(field, 'a')?.slice(0, count) !== subfieldValue(mended, 'a')?.slice(0, count);
}
