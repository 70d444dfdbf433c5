import table from '../../../../fieldspecs/reading/indicators.json';
import type { Flavour } from '../../../record/index.ts';

// The allowed indicators, repeated from the specification in short form: reading is synchronous and happens
// before any specification is loaded.
const ALLOWED: Partial<Record<Flavour, Record<string, string[]>>> = table;

export const INDICATOR_FLAVOURS = Object.keys(ALLOWED) as Flavour[];

/** A tag that the table does not list has blank indicators. */
export function allowsIndicators(flavour: Flavour, tag: string, ind1: string, ind2: string): boolean {
  const [first = ' ', second = ' '] = ALLOWED[flavour]?.[tag] ?? [];
  return first.includes(ind1) && second.includes(ind2);
}

/** Where a lone indicator belongs. `hint` is what the spacing around it suggests. */
export function placeIndicator(
  flavour: Flavour,
  tag: string,
  value: string,
  hint?: 1 | 2,
): { position: 1 | 2; sure: boolean } {
  const [first = '', second = ''] = ALLOWED[flavour]?.[tag] ?? [];
  const fitsFirst = first.includes(value) && second.includes(' ');
  const fitsSecond = second.includes(value) && first.includes(' ');
  if (fitsFirst !== fitsSecond) return { position: fitsFirst ? 1 : 2, sure: true };
  if (hint) return { position: hint, sure: true };
  return { position: second.includes(value) && !first.includes(value) ? 2 : 1, sure: false };
}
