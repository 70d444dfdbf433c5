/** Writes the rows of one sheet, in one file format. */
export interface RowWriter {
  header(paths: readonly string[]): void;
  row(cells: readonly string[]): void;
  /** The output since the last flush. */
  flush(): Uint8Array;
  finish(): Uint8Array;
}
