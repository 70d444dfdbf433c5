import type { Flavour, Original, RecordState } from '../../record/index.ts';
import { fixUntilDone } from './fix-loop.ts';
import type { Inspector } from '../inspector.ts';

/**
 * With a rule, the first fix of each of its findings, whoever reported them; without one, every safe fix.
 * Undefined when there is nothing to fix.
 */
export function fixedState(
  inspector: Inspector,
  start: RecordState,
  flavour: Flavour,
  original: Original,
  rule?: string,
): RecordState | undefined {
  const { state } = fixUntilDone(start, (next) => inspector.inspect(next, flavour, original).problems, rule);
  return state === start ? undefined : state;
}
