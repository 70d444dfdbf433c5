import type { Location } from '../../record/index.ts';
import type { Change, Changes } from './change.ts';
import { idOf, joinChanges, untouched } from './change.ts';
import type { WorkFile } from './file.ts';
import { fileOf } from './file.ts';

/** The properties of a file that change. All of them add a file. */
export type FileChange = Pick<WorkFile, 'id'> & Partial<WorkFile>;

/** The version in which each changed record of a file was last exported. */
export interface ExportMarks {
  readonly file: number;
  /** A record's id, then its version, and so on. */
  readonly versions: Float64Array;
}

/** What is to be different in the workspace. Plain data, which the page, the worker and the storage all apply. */
export interface Patch<Records = Changes> {
  readonly files?: readonly FileChange[];
  /** Files that go, with all their records. */
  readonly closed?: readonly number[];
  readonly records?: readonly Records[];
  readonly exported?: readonly ExportMarks[];
}

/** A record, and a place in it for the cursor. */
export interface Focus {
  readonly id?: number;
  readonly location?: Location;
}

/** The edits of one user action, on one record or many. */
export interface Transaction {
  readonly patch: Patch;
  /** Takes the patch back. With it, the transaction is an undo step. */
  readonly inverse?: Patch;
  /** The files that it touches. */
  readonly files?: readonly number[];
  /** Where undo and redo lead. The record on the screen and the cursor, unless given. */
  readonly before?: Focus;
  readonly after?: Focus;
  /** Names the place being typed in, so that a run of keys is one undo step. */
  readonly typing?: string;
  /** Set when it is itself the undo or the redo of a step. */
  readonly travel?: 'undo' | 'redo';
}

/** A transaction as the history keeps it. The changes of many records are Blobs, which the browser keeps on disk. */
export interface UndoStep extends Required<Pick<Transaction, 'files' | 'before' | 'after'>> {
  /** Later steps have higher numbers. */
  readonly number: number;
  readonly undone: boolean;
  /** A run of keys has none until it is undone: until then it is the change that its record has. */
  readonly patch?: Patch<Changes | Blob>;
  readonly inverse: Patch<Changes | Blob>;
}

/** A record's change as it is now, and as it is to be. */
export type Rewrite = readonly [before: Change | undefined, after: Change];

/** The undoable transaction that makes these rewrites. */
export function rewriting(
  rewrites: readonly Rewrite[],
): Required<Pick<Transaction, 'patch' | 'inverse' | 'files'>> {
  return {
    patch: { records: joinChanges(rewrites.map(([, after]) => after)) },
    inverse: { records: joinChanges(rewrites.map(([before, after]) => before ?? untouched(idOf(after)))) },
    files: [...new Set(rewrites.map(([, after]) => fileOf(idOf(after))))],
  };
}

/** The files after a patch, in their order. A change to a file that is not open is ignored, unless it adds one. */
export function patchFiles(
  files: readonly WorkFile[],
  { files: changes = [], closed = [] }: Pick<Patch, 'files' | 'closed'>,
): readonly WorkFile[] {
  if (changes.length + closed.length === 0) return files;
  const byId = new Map(files.map((file) => [file.id, file]));
  for (const change of changes) {
    const old = byId.get(change.id);
    if (old || change.kind) byId.set(change.id, { ...old, ...change } as WorkFile);
  }
  for (const id of closed) byId.delete(id);
  return [...byId.values()].sort((a, b) => a.since - b.since);
}
