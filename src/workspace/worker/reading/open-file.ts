import type { Encoding, Format } from '../../../formats/index.ts';
import type { Message } from '../../../record/index.ts';
import type { Change, Changes } from '../../storage/change.ts';
import {
  eachChange,
  idOf,
  isDeleted,
  isEditedOrDeleted,
  isUntouched,
  versionOf,
} from '../../storage/change.ts';
import type { WorkFile } from '../../storage/file.ts';
import { FIRST_ADDED, indexInFile, isAdded, recordId } from '../../storage/file.ts';
import type { ExportMarks } from '../../storage/transaction.ts';
import type { Span } from './indexing.ts';

/** A record's place in the list. */
export interface Slot {
  readonly id: number;
  /** Undefined for a record that was added, or that lies in a part of the file that was not read. */
  readonly span?: Span;
  /** Its number among the records in view, from 1. */
  number: number;
}

/** A record that is as it was opened has no status. */
export type RecordStatus = 'new' | 'changed' | 'exported';

export interface ChangeCounts {
  /** Records that were edited or deleted, whether exported or not. */
  readonly edited: number;
  /** Records that were added, edited or deleted since their last export. */
  readonly unexported: number;
  readonly exported: number;
}

/** One file in the worker: an index of its bytes, and the changes made to its records. */
export class OpenFile {
  file: WorkFile;
  /** The records found in its bytes, deleted ones too. */
  slots: Slot[] = [];
  format?: Format;
  encoding?: Encoding;
  /** Why not all of it can be had. */
  fault?: Message;
  /** Resolves to false if the reading was cancelled. */
  reading?: Promise<boolean>;
  readonly changes = new Map<number, Change>();
  readonly #unindexed = new Map<number, Slot>();
  #exported = new Map<number, number>();
  #nextAdded = FIRST_ADDED;
  #live: Slot[] | undefined;
  #counts: ChangeCounts | undefined;

  constructor(file: WorkFile) {
    this.file = file;
  }

  /** Forgets the index, before the bytes are read again. */
  clearIndex(): void {
    this.slots = [];
    this.format = this.encoding = this.fault = this.#live = undefined;
  }

  append(spans: readonly Span[]): void {
    for (const span of spans)
      this.slots.push({ id: recordId(this.file.id, this.slots.length), span, number: 0 });
    this.#live = undefined;
  }

  /** Undefined for a record that is deleted, or neither read nor changed. */
  slot(id: number): Slot | undefined {
    const change = this.changes.get(id);
    if (isDeleted(change)) return undefined;
    const indexed = this.slots[indexInFile(id)];
    if (indexed || !change) return indexed;
    if (!this.#unindexed.has(id)) this.#unindexed.set(id, { id, number: 0 });
    return this.#unindexed.get(id);
  }

  /** The records that are not deleted. An edited record is among them even if its original cannot be read. */
  live(): readonly Slot[] {
    if (this.#live) return this.#live;
    const { slots, changes } = this;
    const unindexed = [...changes.keys()]
      .filter((id) => indexInFile(id) >= slots.length)
      .sort((a, b) => a - b);
    const indexed = changes.size > 0 ? slots.filter(({ id }) => !isDeleted(changes.get(id))) : slots;
    return (this.#live = indexed.concat(unindexed.flatMap((id) => this.slot(id) ?? [])));
  }

  put(change: Change): void {
    const id = idOf(change);
    const wasListed = this.slot(id) !== undefined;
    if (isUntouched(change)) this.changes.delete(id);
    else this.changes.set(id, change);
    if (wasListed !== (this.slot(id) !== undefined)) this.#live = undefined;
    this.#nextAdded = Math.max(this.#nextAdded, indexInFile(id) + 1);
    this.#counts = undefined;
  }

  putAll(changes: readonly Changes[] | undefined): void {
    for (const change of eachChange(changes)) this.put(change);
  }

  /** The version of each changed record. */
  versions(): Map<number, number> {
    return new Map(Array.from(this.changes, ([id, change]) => [id, versionOf(change)]));
  }

  /** An id for a record at the end of the file. */
  nextId(): number {
    return recordId(this.file.id, this.#nextAdded++);
  }

  statusOf(id: number): RecordStatus | undefined {
    const [change, exported] = [this.changes.get(id), this.#exported.get(id)];
    if (exported !== undefined) return exported === versionOf(change) ? 'exported' : 'changed';
    return change && (isAdded(id) ? 'new' : 'changed');
  }

  counts(): ChangeCounts {
    if (this.#counts) return this.#counts;
    const counts = { edited: 0, unexported: 0, exported: 0 };
    for (const [id, change] of this.changes) {
      if (isEditedOrDeleted(change)) counts.edited += 1;
      counts[this.statusOf(id) === 'exported' ? 'exported' : 'unexported'] += 1;
    }
    // Undone or removed since its export, so that the export is out of date.
    for (const id of this.#exported.keys()) if (!this.changes.has(id)) counts.unexported += 1;
    return (this.#counts = counts);
  }

  setExported({ versions }: ExportMarks): void {
    this.#exported = new Map();
    for (let at = 0; at < versions.length; at += 2)
      this.#exported.set(versions[at] ?? 0, versions[at + 1] ?? 0);
    this.#counts = undefined;
  }

  /** The marks after an export of records in these versions. An export of the whole file delivers its deletions too. */
  marksAfter(written: ReadonlyMap<number, number>, isWhole: boolean): ExportMarks {
    const marks = new Map(isWhole ? [] : this.#exported);
    for (const id of marks.keys()) if (written.get(id) === 0) marks.delete(id);
    for (const [id, change] of this.changes) {
      const version = isWhole && isDeleted(change) ? versionOf(change) : written.get(id);
      if (version) marks.set(id, version);
    }
    return { file: this.file.id, versions: Float64Array.from([...marks].flat()) };
  }
}
