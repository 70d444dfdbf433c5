import type { Encoding } from '../../formats/index.ts';

/** A named file of the workspace: one that was opened, or the user's own for pasted and new records. */
export interface WorkFile {
  readonly id: number;
  /** Empty for an own file that the user has not named. */
  readonly name: string;
  readonly kind: 'opened' | 'own';
  /** When it joined the workspace. Files are listed and exported in this order. */
  readonly since: number;
  /** What was opened. It never changes: edits are kept beside it. Missing if it could not be stored. */
  readonly bytes?: Blob;
  /** True while `bytes` is still the file on the user's disk, which may be overwritten at any time. */
  readonly borrowed?: boolean;
  /** Overrides detection. */
  readonly encoding?: Encoding;
  /** A fingerprint of where its records start, to notice when a later release splits the bytes differently. */
  readonly layout?: number;
}

const IDS_IN_FILE = 2 ** 26;
/** Records that were added to a file count from here, beyond any that its bytes can hold. */
export const FIRST_ADDED = 2 ** 25;
/** Lower ids belong to the files of stored format 1. */
const FIRST_FILE_ID = 2 ** 20;
const FILE_IDS = 2 ** 26;

/** Random, so that a new file cannot take the id of a stored one, whatever is known about the storage. */
export function newFile(name: string, kind: WorkFile['kind'], others: readonly WorkFile[]): WorkFile {
  const id = FIRST_FILE_ID + Math.floor(Math.random() * FILE_IDS);
  if (others.some((other) => other.id === id)) return newFile(name, kind, others);
  return { id, name, kind, since: Math.max(Date.now(), ...others.map(({ since }) => since + 1)) };
}

/** Within a file, ids sort in the order of the record list. `index` counts from 0. */
export function recordId(file: number, index: number): number {
  return file * IDS_IN_FILE + index;
}

export function fileOf(id: number): number {
  return Math.floor(id / IDS_IN_FILE);
}

export function indexInFile(id: number): number {
  return id % IDS_IN_FILE;
}

export function isAdded(id: number): boolean {
  return indexInFile(id) >= FIRST_ADDED;
}

const LARGE_BYTES = 16e6;
const HEAD_START_MILLISECONDS = 450;

export function isLarge(bytes: Blob): boolean {
  return bytes.size > LARGE_BYTES;
}

/** Reading and storing a large file take both cores of a small machine, so its first record is drawn first. */
export async function letPageDraw(bytes: Blob): Promise<void> {
  if (isLarge(bytes)) await new Promise((resolve) => setTimeout(resolve, HEAD_START_MILLISECONDS));
}
