import type { Tally } from '../../convert/index.ts';
import type { Language, Message } from '../../record/index.ts';
import { faultMessage } from '../../record/fault.ts';
import type { Heading } from '../../authority/heading.ts';
import { Inspector } from '../../inspect/inspector.ts';
import type { Original, RecordState } from '../../record/index.ts';
import type { Change } from '../storage/packing.ts';
import { pack } from '../storage/packing.ts';
import type { CheckSettings } from '../settings.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import type { Source } from '../source.ts';
import { madeBlob } from '../source.ts';
import type { StorageFault } from '../storage.ts';
import { loadChanges, saveChanges, storageFault } from '../storage.ts';
import type { Suggestion } from '../../authority/authority-index.ts';
import { chunksOf } from './indexing.ts';
import { AuthorityIndex } from '../../authority/authority-index.ts';
import type { CheckTotals } from './checker.ts';
import { Checker } from './checker.ts';
import type { SourceSummary } from './collection.ts';
import { Collection } from './collection.ts';
import type { JobKind, JobProgress } from './jobs.ts';
import { Jobs } from './jobs.ts';
import type { Query, Row, Scope } from './listing.ts';
import { Listing } from './listing.ts';
import type { Batches, ExportOptions, Exported } from './output.ts';
import { conversionTally, exportRecords, findingsCsv } from './output.ts';
import type { Operation, Plan, PlanSummary } from './planning.ts';
import { planOperation } from './planning.ts';

/** What the page knows about all the open records. */
export interface Overview extends CheckTotals {
  readonly total: number;
  readonly listed: number;
  readonly sources: readonly SourceSummary[];
  readonly jobs: readonly JobProgress[];
  readonly authorities: number;
}

export interface Fetched {
  readonly id: number;
  readonly original: Original;
  readonly state: RecordState | undefined;
}

/** A change to many records that was made. `swap(step)` undoes it, and the next time redoes it. */
export interface Committed {
  readonly step: number;
  readonly changed: number;
}

const OVERVIEW_MILLISECONDS = 150;

/** All that the worker does for the page. Long calls resolve to undefined when cancelled. */
export class Desk {
  readonly #jobs = new Jobs(() => this.#tell());
  readonly #collection = new Collection(this.#jobs, (ids) => this.#changed(ids));
  readonly #checker = new Checker(this.#collection, this.#jobs, () => this.#inspector);
  readonly #listing = new Listing(this.#collection, this.#checker, this.#jobs);
  readonly #authorities = new AuthorityIndex();
  readonly #steps: ReadonlyMap<number, Change>[] = [];
  #inspector = this.#inspectorFor(DEFAULT_SETTINGS);
  #plan: Plan | undefined;
  #listener: ((overview: Overview) => void) | undefined;
  #telling = false;
  #checkingPaused = false;

  listen(listener: (overview: Overview) => void): void {
    this.#listener = listener;
  }

  overview(): Overview {
    return {
      ...this.#checker.totals(),
      total: this.#collection.live().length,
      listed: this.#listing.listed().length,
      sources: this.#collection.sources(),
      jobs: this.#jobs.progress(),
      authorities: this.#authorities.size,
    };
  }

  configure(settings: CheckSettings): void {
    this.#inspector = this.#inspectorFor(settings);
    this.#recheck();
  }

  cancel(kind?: JobKind): void {
    if (kind === 'check') this.#checkingPaused = true;
    this.#jobs.cancel(kind);
  }

  /** Checks what is unchecked, also after checking was cancelled. */
  async check(): Promise<boolean> {
    this.#checkingPaused = false;
    return this.#checker.run();
  }

  async restoreChanges(): Promise<void> {
    this.#collection.change(await loadChanges());
  }

  /** Resolves when the whole source is read; `fetch` can have its first records long before. */
  async open(source: Source): Promise<boolean> {
    this.#checkingPaused = false;
    return this.#collection.open(source);
  }

  adopt(source: Source): void {
    this.#collection.adopt(source);
  }

  close(source: number): void {
    this.#collection.close(source);
  }

  async fetch(id: number): Promise<Fetched | undefined> {
    await this.#collection.reach(id);
    // So that the notes of shared numbers follow the last edit, deletion or undo.
    if (!this.#checkingPaused && this.#checker.isNearlyDone()) await this.#checker.run().catch(() => false);
    const slot = this.#collection.slot(id);
    const [held] = await this.#collection.fetch(slot ? [slot] : []);
    return held && { id, original: this.#checker.annotated(held), state: held.state };
  }

  /** Takes note of an edit that the page made and saved. */
  put(id: number, change: Change): void {
    this.#collection.change(new Map([[id, change]]));
  }

  async query(query: Query): Promise<boolean> {
    const done = await this.#listing.query(query);
    this.#tell();
    return done;
  }

  rows(start: number, end: number, columns: readonly string[]): Promise<Row[]> {
    return this.#listing.rows(start, end, columns);
  }

  listedIds(start?: number, end?: number): Float64Array {
    return Float64Array.from(this.#listing.listed().slice(start, end), ({ id }) => id);
  }

  /** The record's row in the table, or -1. */
  rowOf(id: number): number {
    return this.#listing.listed().findIndex((slot) => slot.id === id);
  }

  /** The record to show in place of one that is gone. */
  nearest(id: number): number | undefined {
    const listed = this.#listing.listed();
    const slots = listed.length > 0 ? listed : this.#collection.live();
    return (slots.find((slot) => slot.id >= id) ?? slots.at(-1))?.id;
  }

  /** Works out an operation without making it; `commit` makes it. */
  async plan(scope: Scope, operation: Operation): Promise<PlanSummary | undefined> {
    this.#jobs.cancel('change');
    this.#plan = undefined;
    const plan = await this.#jobs.run('change', async (job) =>
      planOperation(this.#collection, await this.#listing.inScope(scope), operation, this.#inspector, job),
    );
    if (plan) this.#plan = plan;
    return plan && { examined: plan.examined, changed: plan.changed, samples: plan.samples };
  }

  /** Leaves out any record that was edited or closed after the plan was made. */
  commit(): Committed {
    const changes = new Map<number, Change>();
    for (const [id, { basis, change }] of this.#plan?.changes ?? []) {
      if (this.#collection.slot(id) && this.#collection.changeOf(id) === basis) changes.set(id, change);
    }
    this.#plan = undefined;
    return { step: this.#steps.push(this.#collection.change(changes)) - 1, changed: changes.size };
  }

  swap(step: number): void {
    this.#steps[step] = this.#collection.change(this.#steps[step] ?? new Map());
  }

  /** Saves the records of a step as they are now. */
  async save(step: number): Promise<StorageFault | undefined> {
    const ids = [...(this.#steps[step]?.keys() ?? [])];
    return saveChanges(new Map(ids.map((id) => [id, this.#collection.changeOf(id)]))).then(
      () => undefined,
      storageFault,
    );
  }

  /** The records as they are now, as the blob of a new source. */
  copies(scope: Scope): Promise<Blob | undefined> {
    return this.#overRecords('change', scope, async (batches) => {
      const parts: Blob[] = [];
      for await (const batch of batches)
        parts.push(madeBlob([...batch].flatMap(({ state }) => (state ? [pack(state)] : []))));
      return new Blob(parts);
    });
  }

  export(scope: Scope, options: ExportOptions): Promise<Exported | undefined> {
    return this.#overRecords('export', scope, (batches) => exportRecords(batches, options, this.#inspector));
  }

  findingsCsv(language: Language): Promise<Blob | undefined> {
    return this.#overRecords('report', 'all', async (batches) => {
      // Shared numbers are known only when every record is checked.
      if (!(await this.check())) return undefined;
      return findingsCsv(batches, language, this.#inspector, (held) => this.#checker.annotated(held));
    });
  }

  conversionTally(): Promise<Tally | undefined> {
    return this.#overRecords('report', 'all', (batches) => conversionTally(batches, this.#inspector));
  }

  /** Resolves to the number of headings in the file, or to why it cannot be read. */
  async loadAuthorities(file: Blob): Promise<number | Message | undefined> {
    const loaded = await this.#jobs
      .run('authorities', (job) => this.#authorities.load(chunksOf(() => file, job)))
      .catch(faultMessage);
    this.#recheck();
    return loaded;
  }

  clearAuthorities(): void {
    this.#authorities.clear();
    this.#recheck();
  }

  suggest(text: string, tags: readonly string[]): Suggestion[] {
    return this.#authorities.suggest(text, tags);
  }

  headings(ids: readonly string[]): (Heading | undefined)[] {
    return ids.map((id) => this.#authorities.heading(id));
  }

  #overRecords<Result>(
    kind: JobKind,
    scope: Scope,
    work: (batches: Batches) => Promise<Result>,
  ): Promise<Result | undefined> {
    return this.#jobs.run(kind, async (job) =>
      work(this.#collection.scan(await this.#listing.inScope(scope), job)),
    );
  }

  #inspectorFor(settings: CheckSettings): Inspector {
    return new Inspector(settings, (id) => this.#authorities.heading(id));
  }

  #recheck(): void {
    this.#checker.forgetAll();
    this.#changed([]);
  }

  #changed(ids: Iterable<number>): void {
    this.#checker.forget(ids);
    if (!this.#checkingPaused) queueMicrotask(() => void this.#checker.run().finally(() => this.#tell()));
    this.#tell();
  }

  #tell(): void {
    if (this.#telling) return;
    this.#telling = true;
    setTimeout(() => {
      this.#telling = false;
      this.#listener?.(this.overview());
    }, OVERVIEW_MILLISECONDS);
  }
}
