import type { ConversionState, NewSubfield } from '../state/conversion-state.ts';
import { punctuate } from '../values/punctuation.ts';

/** Longer than any field of ISO 2709, so real records never need the bookkeeping below. */
const LONG_VALUE = 10_000;

/** A long value split before its last element, which is all that punctuation needs to look at. */
interface Parts {
  readonly whole: string;
  readonly head: string;
  readonly last: string;
}

function longValues(): Map<NewSubfield, Parts> {
  return new Map();
}

/**
 * Appends an ISBD mark and an element to a subfield. Reading the end of a concatenated string makes the
 * engine copy all of it, so for a very long value the last element is kept separately to avoid quadratic
 * time.
 */
export function append(state: ConversionState, target: NewSubfield, mark: string, text: string): void {
  const known = target.value.length < LONG_VALUE ? undefined : state.cached(longValues);
  const parts = known?.get(target);
  const punctuated =
    parts?.whole === target.value ? parts.head + punctuate(parts.last, mark) : punctuate(target.value, mark);
  const head = `${punctuated} `;
  target.value = head + text;
  known?.set(target, { whole: target.value, head, last: text });
}
