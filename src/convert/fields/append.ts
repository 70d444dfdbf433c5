import type { ConversionState, NewSubfield } from '../state/conversion-state.ts';
import { punctuate } from '../values/punctuation.ts';

/** No field of ISO 2709 is as long. */
const LONG_VALUE = 10_000;

/** A long value in two parts, of which only the last needs to be read. */
interface Parts {
  readonly whole: string;
  readonly head: string;
  readonly last: string;
}

function longValues(): Map<NewSubfield, Parts> {
  return new Map();
}

/** Adds an element to a value, after its mark. Reading the end of a joined text copies it all, each time. */
export function append(state: ConversionState, target: NewSubfield, mark: string, text: string): void {
  const known = target.value.length < LONG_VALUE ? undefined : state.cached(longValues);
  const parts = known?.get(target);
  const punctuated =
    parts?.whole === target.value ? parts.head + punctuate(parts.last, mark) : punctuate(target.value, mark);
  const head = `${punctuated} `;
  target.value = head + text;
  known?.set(target, { whole: target.value, head, last: text });
}
