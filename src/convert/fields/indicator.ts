import type { DataField } from '../../record/index.ts';
import { subfieldValue } from '../../record/index.ts';
import type { IndicatorRow } from '../crosswalk/rows.ts';
import { nonFilingCount } from '../values/nonsort.ts';

/** 0 for a forename, 1 for a surname. Where the source does not say, a name with a second part is inverted. */
function nameForm(source: DataField): string {
  if (source.ind2 === '0' || source.ind2 === '1') return source.ind2;
  return subfieldValue(source, 'b')?.trim() || /,\s*\S/.test(subfieldValue(source, 'a') ?? '') ? '1' : '0';
}

export function indicator(row: IndicatorRow | undefined, source: DataField): string {
  if (row === undefined) return ' ';
  if (typeof row !== 'string') return row.map[row.from === 1 ? source.ind1 : source.ind2] ?? row.else;
  if (row.length === 1) return row;
  return row === 'name' ? nameForm(source) : nonFilingCount(subfieldValue(source, 'a') ?? '', source.ind2);
}
