import form from '../../../fieldspecs/form.json';
import type { DataField } from '../../record/index.ts';
import { dataField } from '../../record/index.ts';

/** A 906 that says who did what to a record on this day, by the cataloguer's own calendar. */
export function statusField(code: string, today: Date, cataloguer: string): DataField {
  const date = today.getFullYear() * 10_000 + (today.getMonth() + 1) * 100 + today.getDate();
  const subfields = [
    { code: 'a', value: `${code.trim()}${date}` },
    { code: 'b', value: cataloguer.trim() },
  ];
  return dataField(
    form.statusTag,
    ' ',
    ' ',
    subfields.filter(({ value }) => value !== ''),
  );
}
