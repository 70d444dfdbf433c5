import type { Language } from '../../../record/index.ts';
import { ByteSink } from '../../bytes.ts';
import { BYTE_ORDER_MARK, CSV_SEPARATOR, csvCell } from '../cell-safety.ts';
import type { RowWriter } from './row-writer.ts';

export function createCsvWriter(language: Language): RowWriter {
  const sink = new ByteSink();
  const line = (cells: readonly string[]): void => sink.text(`${cells.join(CSV_SEPARATOR[language])}\r\n`);
  return {
    // Paths go unmarked, for the programs that look columns up by name. The reader knows `1` for `001`.
    header: (paths) => line(paths.map((path, at) => (at === 0 ? BYTE_ORDER_MARK + path : path))),
    row: (cells) => line(cells.map(csvCell)),
    flush: () => sink.drain(),
    finish: () => sink.drain(),
  };
}
