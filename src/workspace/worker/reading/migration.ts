import type { Anchor, Change } from '../../storage/change.ts';
import { DELETED, joinChanges, writeChange } from '../../storage/change.ts';
import type { WorkFile } from '../../storage/file.ts';
import { FIRST_ADDED, recordId } from '../../storage/file.ts';
import type { ExportMarks, Patch } from '../../storage/transaction.ts';
import type { OldSource, OldWorkspace } from '../../storage/old-stores.ts';
import { recordStarts } from '../../storage/version-1/record-starts.ts';
import { extentOf, layoutOf, reanchor } from './anchors.ts';
import { chunksOf, indexFile } from './indexing.ts';
import type { Job } from '../jobs.ts';
import { loadRecords } from './loading.ts';
import { OpenFile } from './open-file.ts';
import { copy } from '../changing/rewrites.ts';

// Stored format 1 names a changed record only by its index. `recordStarts` splits a file as that release did,
// which gives each change an anchor, and from there it is placed like any other.

export interface Migrated {
  readonly patch: Patch;
  /** The record that was on the screen. */
  readonly shown?: number;
  /** Edits and deletions in pastes whose record was not found. Those in files are counted when the file is read. */
  readonly orphans: number;
  readonly undeleted: number;
}

const IDS_IN_SOURCE = 1e9;
const NOWHERE: Anchor = { start: -2, end: 0, print: 0 };
const decoder = new TextDecoder();

/** By the record's index in its source: the packed record, or `DELETED`. */
type OldChanges = ReadonlyMap<number, string>;

function changesBySource({ changes }: OldWorkspace): Map<number, Map<number, string>> {
  const bySource = new Map<number, Map<number, string>>();
  for (const [id, bytes] of changes) {
    const source = Math.floor(id / IDS_IN_SOURCE);
    const ofSource = bySource.get(source) ?? new Map<number, string>();
    bySource.set(
      source,
      ofSource.set(id % IDS_IN_SOURCE, bytes.length > 0 ? decoder.decode(bytes) : DELETED),
    );
  }
  return bySource;
}

/** A file or a paste, with its changes anchored. */
async function anchored(
  { id, kind, name, blob, encoding }: OldSource,
  changes: OldChanges,
  job: Job,
): Promise<OpenFile> {
  const read = kind === 'paste' ? 'utf-8' : encoding;
  const starts =
    changes.size > 0
      ? await recordStarts(
          chunksOf(() => blob, job),
          read,
        ).catch(() => undefined)
      : undefined;
  const layout = starts && layoutOf(starts);
  const open = new OpenFile({ id, name, kind: 'opened', since: id, bytes: blob, encoding: read, layout });
  for (const [index, edited] of changes) {
    const anchor =
      starts?.[index] === undefined ? NOWHERE : { ...extentOf(index, (at) => starts[at], true), print: 0 };
    open.put(writeChange(recordId(id, index), { version: 1, anchor, edited }));
  }
  return open;
}

/** Records made in the app were stored packed, one a line, so no reader can split them differently. */
async function addMade(own: OpenFile, blob: Blob | undefined, changes: OldChanges): Promise<void> {
  const lines = (await blob?.text().catch(() => ''))?.split('\n').slice(0, -1) ?? [];
  for (const index of new Set([...lines.keys(), ...changes.keys()])) {
    const [original, edited] = [lines[index], changes.get(index)];
    if (edited === DELETED) continue;
    own.put(
      writeChange(
        own.nextId(),
        original ? { version: 1, original, edited } : { version: 1, original: edited },
      ),
    );
  }
}

/** Reads a paste for the last time. Returns what could not be placed, and what is left if nothing can be read. */
async function addPaste(
  own: OpenFile,
  paste: OpenFile,
  job: Job,
): Promise<Omit<Migrated, 'patch'> | undefined> {
  const { id, bytes = new Blob() } = paste.file;
  try {
    for await (const { spans } of indexFile(() => bytes, 'utf-8', job)) paste.append(spans);
  } catch {
    return undefined;
  }
  const { patch, orphans = 0, undeleted = 0 } = (await reanchor(paste)) ?? {};
  paste.putAll(patch?.records);
  for (const loaded of await loadRecords(paste.live(), new Map([[id, paste]])))
    own.put(copy(own.nextId(), loaded)[1]);
  return { orphans, undeleted };
}

function allExported(open: OpenFile): ExportMarks {
  return open.marksAfter(open.versions(), true);
}

/** Each file stays a file. Pastes and new records that followed one another share an own file, so the order stays. */
export async function migrate(old: OldWorkspace, job: Job): Promise<Migrated> {
  const bySource = changesBySource(old);
  const ids = [...new Set([...old.sources.map(({ id }) => id), ...bySource.keys()])].sort((a, b) => a - b);
  const [shownSource, shownIndex] = [
    Math.floor((old.current ?? 0) / IDS_IN_SOURCE),
    (old.current ?? 0) % IDS_IN_SOURCE,
  ];
  const files: OpenFile[] = [];
  let [shown, orphans, undeleted]: [number | undefined, number, number] = [undefined, 0, 0];
  for (const id of ids) {
    const [source, changes] = [old.sources.find((one) => one.id === id), bySource.get(id) ?? new Map()];
    const read = source && source.kind !== 'made' ? await anchored(source, changes, job) : undefined;
    const last = files.at(-1);
    const own = last?.file.kind === 'own' ? last : new OpenFile({ id, name: '', kind: 'own', since: id });
    const first = own.changes.size;
    const placed = read && source?.kind === 'paste' ? await addPaste(own, read, job) : undefined;
    if (!read) await addMade(own, source?.blob, changes);
    orphans += placed?.orphans ?? 0;
    undeleted += placed?.undeleted ?? 0;
    // A paste that today's readers refuse stays whole, as a file that cannot be read.
    const target = read && !placed ? read : own;
    if (target !== last) files.push(target);
    if (id !== shownSource) continue;
    const deletedBefore = [...changes].filter(([at, edited]) => at < shownIndex && edited === DELETED).length;
    shown = recordId(
      target.file.id,
      target === own ? FIRST_ADDED + first + shownIndex - deletedBefore : shownIndex,
    );
  }
  const patch: Patch = {
    files: files.map(({ file }): WorkFile => file),
    records: joinChanges(files.flatMap(({ changes }): Change[] => [...changes.values()])),
    exported: old.unexported ? [] : files.map(allExported),
  };
  return { patch, shown, orphans, undeleted };
}
