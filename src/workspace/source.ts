import type { Encoding } from '../formats/index.ts';

/** Where records came from. Its blob is never changed: edits are kept beside it. */
export interface Source {
  readonly id: number;
  /** `made` holds records made in the app, packed, one a line. */
  readonly kind: 'file' | 'paste' | 'made';
  readonly name: string;
  readonly blob: Blob;
  /** Overrides detection. */
  readonly encoding?: Encoding;
}

const IDS_IN_SOURCE = 1e9;

/** Ids sort in the order of the record list. `index` counts from 0. */
export function recordId(source: number, index: number): number {
  return source * IDS_IN_SOURCE + index;
}

export function sourceOf(id: number): number {
  return Math.floor(id / IDS_IN_SOURCE);
}

export function indexInSource(id: number): number {
  return id % IDS_IN_SOURCE;
}

export function madeBlob(packed: readonly Uint8Array[]): Blob {
  return new Blob(packed.flatMap((bytes) => [bytes as Uint8Array<ArrayBuffer>, '\n']));
}

const LARGE_BYTES = 16e6;
const HEAD_START_MILLISECONDS = 900;

/** Reading and storing a large file take both cores of a small machine, so its first record is drawn first. */
export async function letPageDraw({ blob }: Source): Promise<void> {
  if (blob.size > LARGE_BYTES) await new Promise((resolve) => setTimeout(resolve, HEAD_START_MILLISECONDS));
}
