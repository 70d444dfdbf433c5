import type { DataField } from '../../record/index.ts';
import { dataFields, subfieldValue } from '../../record/index.ts';
import type { FieldRule } from '../crosswalk/rules.ts';
import { lastRule } from '../fields/conditions.ts';
import { FieldWriter } from '../fields/field-writer.ts';
import type { ConversionState } from '../state/conversion-state.ts';

const OPEN_DATE = /[-–][\s.…>)\]]*$/;
const [UNDATED, OPEN] = [10_000, 20_000];

/** Higher for a later frequency: an open date, then no date, then closed dates by their last year. */
function recency(field: DataField): number {
  const dates = subfieldValue(field, 'b') ?? '';
  const year = Number(dates.match(/\b\d{4}\b/g)?.at(-1) ?? 0);
  if (OPEN_DATE.test(dates)) return OPEN + year;
  return dates.trim() === '' ? UNDATED : year;
}

function currentFrequency({ record }: ConversionState): DataField | undefined {
  let current: DataField | undefined;
  for (const field of dataFields(record, '326')) {
    if (subfieldValue(field, 'a')?.trim() && (!current || recency(field) > recency(current))) current = field;
  }
  return current;
}

/** 326 to 310 for the current frequency, or the last of a serial that has ceased, and to 321 for the others. */
export function frequency(state: ConversionState, source: DataField, rule: FieldRule): void {
  const own = source === state.cached(currentFrequency) ? rule : lastRule(state, source, rule);
  new FieldWriter(state, own, source).write().finish();
}
