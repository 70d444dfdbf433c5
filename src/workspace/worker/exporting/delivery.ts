import { fileOf } from '../../storage/file.ts';
import type { ExportMarks } from '../../storage/transaction.ts';
import type { Checker } from '../checking/checker.ts';
import type { Collection } from '../collection.ts';
import type { Written } from './output.ts';

/** An export, with what the cataloguer should know before handing it on. */
export interface Exported extends Omit<Written, 'versions'> {
  readonly written: number;
  readonly withErrors: number;
  readonly unchecked: number;
  /** Files in it that were not read to their end. */
  readonly incomplete: readonly number[];
  /** To be dispatched once the file is handed over. */
  readonly marks: readonly ExportMarks[];
}

/** `whole` is the file that was exported as a whole: undefined for all, and -1 for none. */
export function delivered(
  { versions, ...written }: Written,
  whole: number | undefined,
  collection: Collection,
  checker: Checker,
): Exported {
  const touched = new Set<number>();
  let [withErrors, unchecked] = [0, 0];
  for (const id of versions.keys()) {
    const counts = checker.countsOf(id, fileOf(id));
    touched.add(fileOf(id));
    if (!counts) unchecked += 1;
    else if (counts.error > 0) withErrors += 1;
  }
  const isWhole = (file: number): boolean => whole === undefined || whole === file;
  const files = collection.files().filter(({ file }) => isWhole(file.id) || touched.has(file.id));
  return {
    ...written,
    written: versions.size,
    withErrors,
    unchecked,
    incomplete: files.filter(({ file, fault }) => fault && isWhole(file.id)).map(({ file }) => file.id),
    marks: files.map((open) => open.marksAfter(versions, isWhole(open.file.id))),
  };
}
