import type { Inspector } from '../../../inspect/index.ts';
import { versionOf } from '../../storage/change.ts';
import { fileOf } from '../../storage/file.ts';
import { BLOCK_RECORDS, blockOf } from '../../storage/verdict-shelf.ts';
import type { Collection } from '../collection.ts';
import type { Job } from '../jobs.ts';
import { BlobReader } from '../reading/blob-reader.ts';
import type { UnparsedRecord } from '../reading/loading.ts';
import type { Slot } from '../reading/open-file.ts';
import type { CheckThread } from './check-thread.ts';
import type { RecordVerdict } from './record-verdict.ts';
import { verdictsOf } from './record-verdict.ts';
import type { StoredVerdicts } from './stored-verdicts.ts';

/** Fewer records than this are checked before another worker has started. */
export const MANY_RECORDS = 2000;

/** Unless each further worker has this many to check, the first gains nothing by compiling the rules too. */
const RECORDS_FOR_THREAD = 150_000;

/** Each worker has a second block on its way while it checks one. */
const BLOCKS_AT_ONCE = 2;

export interface RoundParts {
  readonly collection: Collection;
  readonly inspector: Inspector;
  readonly job: Job;
  readonly stored: StoredVerdicts | undefined;
  readonly threads: readonly CheckThread[];
  /** The records without a verdict, once all files are read. */
  unchecked(): readonly Slot[];
  isChecked(id: number): boolean;
  /** True once the settings or the authorities have changed. */
  isOutdated(): boolean;
  remember(verdict: RecordVerdict): void;
}

/**
 * One pass over the unchecked records. Each worker takes the next block when it is free. A record that changes
 * meanwhile is left for the next round.
 */
export class CheckRound {
  readonly #parts: RoundParts;
  readonly #blocks = this.#eachBlock();
  readonly #taken = new Set<number>();
  readonly #reader = new BlobReader();
  #total = Infinity;
  #done = 0;

  constructor(parts: RoundParts) {
    this.#parts = parts;
  }

  async run(): Promise<void> {
    const { threads, job } = this.#parts;
    const endThreads = (): void => threads.forEach((thread) => thread.end());
    job.signal.addEventListener('abort', endThreads);
    const lanes = [...threads, undefined].flatMap((thread) =>
      Array.from({ length: BLOCKS_AT_ONCE }, () => this.#work(thread)),
    );
    // No lane may outlive the job, whichever of them fails first.
    await Promise.allSettled(lanes);
    endThreads();
    this.#reader.close();
    await Promise.all(lanes);
  }

  async *#eachBlock(): AsyncGenerator<readonly Slot[], undefined> {
    const { collection } = this.#parts;
    for (const open of collection.files()) {
      for (let end = BLOCK_RECORDS; await collection.readTo(end, open); end += BLOCK_RECORDS) {
        const slots = open.slots.slice(end - BLOCK_RECORDS, end);
        this.#taken.add(blockOf(slots[0]?.id ?? 0));
        yield slots;
      }
    }
    await collection.allRead();
    const rest = new Map<number, Slot[]>();
    this.#total = this.#taken.size;
    for (const slot of this.#parts.unchecked()) {
      const block = blockOf(slot.id);
      if (!this.#taken.has(block) && !rest.get(block)?.push(slot)) rest.set(block, [slot]);
    }
    this.#total += rest.size;
    yield* rest.values();
  }

  /** Without a thread, the records are checked in this worker, which first has the files to read. */
  async #work(thread: CheckThread | undefined): Promise<void> {
    if (!thread) {
      const { collection, threads } = this.#parts;
      await collection.allRead();
      if (threads.length > 0 && collection.live().length < threads.length * RECORDS_FOR_THREAD) return;
    }
    while (!this.#parts.isOutdated()) {
      const { value: slots } = await this.#blocks.next();
      if (!slots) return;
      await this.#step();
      await this.#settle(slots, thread);
      this.#done += 1;
    }
  }

  /** Gives each record its verdict: a stored one, or else a new one, which is then stored. */
  async #settle(slots: readonly Slot[], thread: CheckThread | undefined): Promise<void> {
    const { collection, inspector, stored, isChecked, isOutdated, remember } = this.#parts;
    const { id: first = 0 } = slots[0] ?? {};
    const open = collection.file(fileOf(first));
    if (!open || isOutdated()) return;
    const byId = new Map(slots.map((slot) => [slot.id, slot]));
    // A record may be changed, closed or read in another encoding at any wait.
    const isListed = (slot: Slot | undefined): boolean => !!slot && collection.slot(slot.id) === slot;
    const isCurrent = ({ id, version }: RecordVerdict): boolean =>
      version === versionOf(open.changes.get(id));

    const block = await stored?.block(open, blockOf(first));
    const known = block?.verdicts.filter(isCurrent) ?? [];
    for (const verdict of known) if (isListed(byId.get(verdict.id))) remember(verdict);
    const missing = slots.filter((slot) => !isChecked(slot.id) && isListed(slot));
    if (missing.length === 0) return;

    const records = (): Promise<UnparsedRecord[]> => collection.fetchUnparsed(missing, this.#reader);
    const checked =
      (missing.length > BLOCK_RECORDS / 4 ? await thread?.check(await records()) : undefined) ??
      (await verdictsOf(await records(), inspector, () => this.#step()));
    const fresh = checked.filter((verdict) => isCurrent(verdict) && isListed(byId.get(verdict.id)));
    fresh.forEach(remember);
    if (fresh.length > 0) block?.replace([...known, ...fresh]);
  }

  #step(): Promise<void> {
    return this.#parts.job.step(this.#done / Math.max(1, this.#total));
  }
}
