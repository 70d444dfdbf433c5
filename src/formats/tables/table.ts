import type { Finding, MarcRecord, Message } from '../../record/index.ts';
import type { Encoding } from '../entry.ts';

export const TABLE_FORMATS = ['csv', 'xlsx'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

export function isTableFormat(format: string | undefined): format is TableFormat {
  return format === 'csv' || format === 'xlsx';
}

/** How many of a sheet's first rows are searched for its header, and shown in a preview. */
export const TOP_ROWS = 60;

/** A row in which some cell is not empty. */
export interface Row {
  /** As a spreadsheet numbers it, from 1. */
  readonly number: number;
  readonly cells: readonly string[];
  /** Why its cells may not be what was meant. */
  readonly doubt?: Message;
}

export interface Sheet {
  /** Empty for CSV, which has only one. */
  readonly name: string;
  readonly top: readonly Row[];
  /** All the rows in batches, the top ones included. They can be walked once. */
  readonly rows: AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>;
  /** Of CSV, as far as it has been read. */
  encoding?(): Encoding;
  /** What is to be said of the characters of a record that was made of the last rows. */
  notesOn?(record: MarcRecord): Finding[];
}

/** `A` for the first column, `AA` for the 27th. */
export function columnLetters(index: number): string {
  return (
    (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  );
}
