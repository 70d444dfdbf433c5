import type { Condition } from '../../../batch/index.ts';
import { conditionMessages, parsePath, valueReader } from '../../../batch/index.ts';
import { InputError, settle, showBlanks } from '../../../record/index.ts';
import type { Batches } from '../exporting/output.ts';

export interface ValueCount {
  /** A blank in a position or an indicator is `#`. */
  readonly value: string;
  readonly records: number;
  readonly occurrences: number;
  /** Lists the records that have it. */
  readonly condition: Condition;
}

export interface ValueCounts {
  /** The commonest, and no more than `MOST_VALUES`. */
  readonly values: readonly ValueCount[];
  readonly distinct: number;
  readonly examined: number;
  /** How many records have nothing there but blanks. */
  readonly lacking: number;
}

const MOST_VALUES = 500;

const czechOrder = new Intl.Collator('cs', { numeric: true });

function asCounted(path: string, value: string, isCoded: boolean): Pick<ValueCount, 'value' | 'condition'> {
  if (!isCoded) return { value, condition: { path, equals: value } };
  if (!value.includes('#'))
    return { value: showBlanks(value), condition: { path, equals: showBlanks(value) } };
  // To `equals`, a `#` that really stands in the record would mean a blank.
  const matches = `^${value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`;
  return { value: showBlanks(value.replaceAll('#', '{#}')), condition: { path, matches } };
}

/** Which values stand at a path, and how often. */
export async function countValues(batches: Batches, text: string): Promise<ValueCounts> {
  const path = parsePath(text);
  if (!path) throw new InputError(conditionMessages.path({ path: text }));
  const valuesOf = valueReader(path);
  const counts = new Map<string, { records: number; occurrences: number; last: number }>();
  let [examined, lacking] = [0, 0];
  for await (const batch of batches) {
    for (const { state } of batch) {
      if (!state) continue;
      const values = valuesOf(settle(state.record).record).filter(Boolean);
      examined += 1;
      if (values.every((value) => value.trim() === '')) lacking += 1;
      for (const value of values) {
        // The added blank forces a copy; a string cut from a record would keep all of that record in memory.
        const key = `${value.normalize()} `;
        const count = counts.get(key) ?? { records: 0, occurrences: 0, last: 0 };
        if (count.last === 0) counts.set(key, count);
        if (count.last !== examined) count.records += 1;
        count.occurrences += 1;
        count.last = examined;
      }
    }
  }
  const isCoded = path.start !== undefined || path.indicator !== undefined;
  const values = [...counts]
    .sort((a, b) => b[1].records - a[1].records)
    .slice(0, MOST_VALUES)
    .map(([key, { records, occurrences }]) => ({
      ...asCounted(text.trim(), key.slice(0, -1), isCoded),
      records,
      occurrences,
    }))
    .sort((a, b) => b.records - a.records || czechOrder.compare(a.value, b.value));
  return { values, distinct: counts.size, examined, lacking };
}
