import type { Flavour, MarcRecord } from '../../../record/index.ts';
import { cellOf, parseColumn, parseColumns } from '../columns.ts';
import type { Row } from '../table.ts';
import { habitsOf } from './habits.ts';
import type { Mapping } from './header.ts';
import { withValues } from './placing.ts';

/**
 * A template codes this year as the date of publication. Where no cell and no assistance has changed that, the record
 * gets the one year of its imprint, or else an unknown date.
 */
export function withOwnDates(
  record: MarcRecord,
  flavour: Flavour,
  row: Row,
  { paths }: Mapping,
  today: Date,
): MarcRecord {
  const { dates } = habitsOf(flavour);
  const [coded, ...imprint] = parseColumns(dates ? [dates.path, ...dates.imprint] : []);
  if (!dates || !coded?.positions) return record;
  const { start, end } = coded.positions;
  const isGiven = paths.some((path, at) => {
    const { tag, positions = { start, end } } = parseColumn(path) ?? {};
    return tag === coded.tag && positions.start <= end && start <= positions.end && row.cells[at]?.trim();
  });
  const inYear = (pattern: string, year: string): string => pattern.replace('{yyyy}', year);
  const [thisYear, present] = [String(today.getFullYear()), cellOf(record, coded)];
  const [pattern, unknown] =
    Object.entries(dates.unknown).find(([one]) => inYear(one, thisYear) === present) ?? [];
  const at = record.fields.findIndex(({ tag }) => tag === coded.tag);
  const field = record.fields[at];
  if (isGiven || !pattern || !unknown || !field) return record;
  const years = new Set(
    imprint.flatMap((column) => cellOf(record, column).match(/(?<!\d)\d{4}(?!\d)/g) ?? []),
  );
  const [year] = years.has(thisYear) ? [thisYear] : years.size === 1 ? years : [];
  return {
    ...record,
    fields: record.fields.with(at, withValues(field, coded, [year ? inYear(pattern, year) : unknown])),
  };
}
