import type { Input, RecordEntry, TableFormat } from '../../formats/index.ts';
import { openWriter, readAll } from '../../formats/index.ts';
import type { MarcRecord } from '../../record/index.ts';
import type { TableOptions } from './reader.ts';
import { tableReader } from './reader.ts';

const SETTINGS = { profile: 'nkcr', disabledRules: [], overlays: [], sigla: 'XXA001', assistance: true };

export function readTable(input: Input, options: Partial<TableOptions> = {}): Promise<RecordEntry[]> {
  return readAll(input, { tables: tableReader({ ...SETTINGS, today: new Date(2026, 0, 15), ...options }) });
}

export async function writeTable(
  records: readonly MarcRecord[],
  format: TableFormat,
  columns?: readonly string[],
): Promise<Uint8Array> {
  const writer = await openWriter(format, { columns });
  for (const record of records) writer.write({ record });
  return writer.finish();
}
