import type { Format } from './entry.ts';
import type { TableFormat, TableWriteOptions } from './tables/index.ts';
import { isTableFormat, loadTableWriting } from './tables/index.ts';
import type { RecordWriter, WriteOptions } from './write.ts';
import { createWriter } from './write.ts';

/** A writer of records, or of a table with a row for each. */
export async function openWriter(
  format: Format | TableFormat,
  options: WriteOptions & TableWriteOptions = {},
): Promise<RecordWriter> {
  if (!isTableFormat(format)) return createWriter(format, options);
  return (await loadTableWriting()).createTableWriter(format, options);
}
