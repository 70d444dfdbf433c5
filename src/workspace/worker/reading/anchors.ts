import type { MarcRecord } from '../../../record/index.ts';
import { fingerprint } from '../../../record/index.ts';
import type { Anchor, Change } from '../../storage/change.ts';
import { DELETED, anchorOf, joinChanges, readChange, untouched, writeChange } from '../../storage/change.ts';
import { indexInFile } from '../../storage/file.ts';
import type { Patch } from '../../storage/transaction.ts';
import type { LoadedRecord } from './loading.ts';
import { loadRecords } from './loading.ts';
import type { OpenFile, Slot } from './open-file.ts';

// A change is stored under its record's index, which holds only while the readers split the file as they did.
// Its anchor is what proves that, and finds the record again when they do not.

const END_OF_FILE = -1;

/** Of the words in plain ASCII, which read the same in every encoding. */
function printOf(record: MarcRecord | undefined): number {
  const values = record?.fields.flatMap((field) =>
    field.kind === 'control' ? field.value : field.subfields.map(({ value }) => value),
  );
  return values
    ? fingerprint(
        values
          .join(' ')
          .match(/(?<![^ ])[!-~]+(?![^ ])/g)
          ?.join(' ') ?? '',
      )
    : 0;
}

/** `startAt` gives the start of the record with an index, and `isWhole` says that none follows the last. */
export function extentOf(
  index: number,
  startAt: (index: number) => number | undefined,
  isWhole: boolean,
): Omit<Anchor, 'print'> {
  const start = startAt(index) ?? 0;
  const end = startAt(index + 1) ?? (isWhole ? END_OF_FILE : 0);
  return { start, end: end === start || startAt(index - 1) === start ? 0 : end };
}

export function layoutOf(starts: readonly number[]): number {
  return fingerprint(starts.join());
}

function extentIn(
  { slots, reading, fault }: OpenFile,
  index: number,
  isRead = !reading,
): Omit<Anchor, 'print'> {
  return extentOf(index, (at) => slots[at]?.span?.start, isRead && !fault);
}

/** The anchor for a change to this record. Undefined for a record that was added. */
export function anchorFor(
  open: OpenFile | undefined,
  { slot, change, original }: LoadedRecord,
): Anchor | undefined {
  if (change) return anchorOf(change);
  return (
    open && slot.span && { ...extentIn(open, indexInFile(slot.id)), print: printOf(original.state?.record) }
  );
}

/** False while the reading so far leaves it open whether a change lies on the record that it was made to. */
export function isAnchored(open: OpenFile, id: number): boolean {
  const change = open.changes.get(id);
  const anchor = change && anchorOf(change);
  const { start, end } = extentIn(open, indexInFile(id));
  return !anchor || (anchor.start === start && anchor.end === end && end !== 0);
}

export interface Reanchoring {
  readonly patch: Patch;
  /** The records' ids have changed, so undo steps that name them are void. */
  readonly renumbered: boolean;
  /** Edits whose original was not found. They are records of their own now. */
  readonly orphans: number;
  /** Deletions whose record was not found. */
  readonly undeleted: number;
}

async function printsOf(open: OpenFile, slots: readonly Slot[]): Promise<number[]> {
  const loaded = await loadRecords(slots, new Map([[open.file.id, open]]));
  return Array.from(loaded, ({ original }) => printOf(original.state?.record));
}

/** Finds originals among the records of a file, by where they start and then by extent or fingerprint. */
function originalFinder(open: OpenFile): (id: number, anchor: Anchor) => Promise<Slot | undefined> {
  let byStart: Map<number, Slot[]> | undefined;
  const byPrint = new Map<number, Map<number, Slot[]>>();
  const group = (slots: readonly Slot[], keyOf: (slot: Slot, at: number) => number): Map<number, Slot[]> => {
    const groups = new Map<number, Slot[]>();
    slots.forEach(
      (slot, at) => groups.get(keyOf(slot, at))?.push(slot) ?? groups.set(keyOf(slot, at), [slot]),
    );
    return groups;
  };
  return async (id, { start, end, print }) => {
    byStart ??= group(open.slots, ({ span }) => span?.start ?? 0);
    const there = byStart.get(start) ?? [];
    const [first] = there;
    if (first && end !== 0 && extentIn(open, indexInFile(first.id), true).end === end) return first;
    if (!first || print === 0) return undefined;
    if (!byPrint.has(start)) {
      const prints = await printsOf(open, there);
      byPrint.set(
        start,
        group(there, (_, at) => prints[at] ?? 0),
      );
    }
    const alike = byPrint.get(start)?.get(print) ?? [];
    return alike.length === 1 ? alike[0] : alike.find((slot) => slot.id === id);
  };
}

/** Once reading has ended: puts every change on its own record, or beside the records if that is not found. */
export async function reanchor(open: OpenFile): Promise<Reanchoring | undefined> {
  const { file, slots, fault } = open;
  const layout = fault ? file.layout : layoutOf(slots.map(({ span }) => span?.start ?? 0));
  const isSameLayout = !fault && layout === file.layout;
  const [find, lastStart] = [originalFinder(open), slots.at(-1)?.span?.start ?? -1];
  const [staying, moving] = [new Set<number>(), new Map<number, Slot | undefined>()];
  for (const [id, change] of [...open.changes]) {
    const [anchor, slot] = [anchorOf(change), slots[indexInFile(id)]];
    if (!anchor) continue;
    const isUnread =
      fault !== undefined &&
      anchor.start >= lastStart &&
      (slot?.span?.start ?? anchor.start) === anchor.start;
    const stays = isUnread || (isSameLayout && slot?.span?.start === anchor.start);
    const found = stays ? undefined : await find(id, anchor);
    if (stays || found?.id === id) staying.add(id);
    else moving.set(id, found);
  }
  if (moving.size === 0 && layout === file.layout) return undefined;

  const changes: Change[] = [...moving.keys()].map(untouched);
  let [orphans, undeleted] = [0, 0];
  for (const [id, slot] of [...moving].sort(([a], [b]) => a - b)) {
    const change = open.changes.get(id);
    if (!change) continue;
    const parts = readChange(change);
    if (slot && !staying.has(slot.id)) {
      staying.add(slot.id);
      changes.push(writeChange(slot.id, parts));
    } else if (parts.edited === DELETED) undeleted += 1;
    else {
      orphans += 1;
      changes.push(
        writeChange(open.nextId(), { version: parts.version, time: parts.time, original: parts.edited }),
      );
    }
  }
  const renumbered = moving.size > 0 || file.layout !== undefined;
  const exported = renumbered ? [{ file: file.id, versions: new Float64Array() }] : [];
  const patch = { files: [{ id: file.id, layout }], records: joinChanges(changes), exported };
  return { patch, renumbered, orphans, undeleted };
}
