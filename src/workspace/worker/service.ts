import type { Heading, Suggestion } from '../../authority/index.ts';
import { AuthorityIndex, HeadingCache } from '../../authority/index.ts';
import type { Tally } from '../../convert/index.ts';
import type { Encoding } from '../../formats/index.ts';
import type { CheckSettings } from '../../inspect/index.ts';
import { Inspector } from '../../inspect/index.ts';
import type { Language, Message, RecordState } from '../../record/index.ts';
import { faultMessage } from '../../record/index.ts';
import { DEFAULT_SETTINGS, checkSettings } from '../settings/settings.ts';
import { AuthorityShelf } from '../storage/authority-shelf.ts';
import type { Editable } from '../storage/edited.ts';
import { fileOf } from '../storage/file.ts';
import type { Patch, Transaction } from '../storage/transaction.ts';
import type { OldWorkspace } from '../storage/old-stores.ts';
import type { Reanchoring } from './reading/anchors.ts';
import { anchorFor } from './reading/anchors.ts';
import type { AuthorityFile, AuthorityLoad } from './authorities.ts';
import { indexAuthorities } from './authorities.ts';
import { Checker } from './checking/checker.ts';
import type { StartThread } from './checking/check-thread.ts';
import { StoredVerdicts } from './checking/stored-verdicts.ts';
import { Collection } from './collection.ts';
import type { Exported } from './exporting/delivery.ts';
import { delivered } from './exporting/delivery.ts';
import type { FoundDuplicates } from './listing/duplicate-groups.ts';
import { firstFault } from './reading/indexing.ts';
import type { JobKind } from './jobs.ts';
import { Jobs } from './jobs.ts';
import type { Query, Row, Scope } from './listing/listing.ts';
import { Listing } from './listing/listing.ts';
import type { Migrated } from './reading/migration.ts';
import type { Batches, ExportOptions } from './exporting/output.ts';
import { conversionTally, exportRecords, findingsCsv } from './exporting/output.ts';
import type { Overview } from './listing/overview.ts';
import { overviewOf } from './listing/overview.ts';
import { OverviewTimer } from './listing/overview-timer.ts';
import type { Addition, Drafted } from './changing/planner.ts';
import { Planner } from './changing/planner.ts';
import type { Operation, PlanSummary } from './changing/planning.ts';
import type { SheetPreview, TableSource } from './changing/tables.ts';
import type { Unpacked } from './reading/unpacking.ts';
import { unpackFiles } from './reading/unpacking.ts';
import type { ValueCounts } from './listing/value-counts.ts';
import { countValues } from './listing/value-counts.ts';

export interface Fetched extends Editable {
  /** Undefined for an unreadable record. */
  readonly state: RecordState | undefined;
}

/** What the worker says without being asked. */
export type WorkerNews =
  | { readonly type: 'overview'; readonly overview: Overview }
  | ({ readonly type: 'reanchored'; readonly file: number } & Reanchoring);

/** What the service needs of its surroundings. */
export interface ServiceHost {
  /** Differs whenever the code or its data do. */
  readonly build: string;
  /** One for each further worker that may check records. */
  readonly threads: readonly StartThread[];
}

/**
 * All that the worker does for the page. It stores only what can be worked out again, and keeps no history: it
 * applies the page's patches, and drafts transactions for the page to dispatch. Long calls resolve to undefined when cancelled.
 */
export class RecordService {
  readonly #host: ServiceHost;
  readonly #overviews = new OverviewTimer(() =>
    this.#listener?.({ type: 'overview', overview: this.overview() }),
  );
  readonly #jobs = new Jobs((advanced) =>
    this.#overviews.schedule(advanced === 'read' || advanced === 'check'),
  );
  readonly #authorities = new AuthorityIndex();
  #inspector = new Inspector(checkSettings(DEFAULT_SETTINGS));
  readonly #collection = new Collection(this.#jobs, {
    changed: (ids) => this.#changed(ids),
    reanchored: (file, outcome) => this.#listener?.({ type: 'reanchored', file, ...outcome }),
  });
  readonly #storedVerdicts = new StoredVerdicts();
  readonly #checker = new Checker(this.#collection, this.#jobs, this.#inspector, {
    stored: this.#storedVerdicts,
    threads: () => this.#host.threads,
    authorities: { byIds: (ids) => this.headings(ids), byKeys: (keys) => this.headingsByKeys(keys) },
  });
  readonly #listing = new Listing(this.#collection, this.#checker, this.#jobs);
  readonly #planner = new Planner(this.#collection, this.#listing, this.#jobs);
  #listener: ((news: WorkerNews) => void) | undefined;
  #authoritiesStored: Promise<boolean> | undefined;
  #checkingPaused = false;

  constructor(host: ServiceHost = { build: '', threads: [] }) {
    this.#host = host;
  }

  listen(listener: (news: WorkerNews) => void): void {
    this.#listener = listener;
  }

  overview(): Overview {
    return {
      ...overviewOf(this.#collection, this.#listing, this.#checker),
      // How far checking is cannot be told until all the records are known.
      jobs: this.#jobs.progress().filter(({ kind }) => kind !== 'check' || !this.#collection.isReading()),
      authorities: this.#authorities.size,
    };
  }

  configure(settings: CheckSettings): void {
    this.#recheck(settings);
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

  apply(patch: Patch): void {
    if (patch.files?.some(({ kind }) => kind)) this.#checkingPaused = false;
    this.#collection.apply(patch);
    if (patch.closed?.length || patch.files?.length) this.#storedVerdicts.keepOnly(this.#collection.files());
  }

  /** Why these bytes cannot be opened, if they cannot. */
  refusal(bytes: Blob): Promise<Message | undefined> {
    return this.#jobs.run('read', (job) => firstFault(bytes, job));
  }

  /** The files in an archive, or why it is refused as a whole. */
  unpack(archive: Blob): Promise<Unpacked[] | Message | undefined> {
    return this.#jobs.run('read', (job) => unpackFiles(archive, job)).catch(faultMessage);
  }

  /** The sheets of a table, or why it cannot be read. */
  async previewTable(source: TableSource): Promise<SheetPreview[] | Message | undefined> {
    const { previewSheets } = await import('./changing/tables.ts');
    return this.#jobs.run('read', (job) => previewSheets(source, job)).catch(faultMessage);
  }

  /** Resolves when a file is read: to false if that was cancelled. `fetch` has its first records long before. */
  async whenRead(file: number): Promise<boolean> {
    return (await this.#collection.file(file)?.reading) ?? true;
  }

  async migrate(old: OldWorkspace): Promise<Migrated | undefined> {
    const { migrate } = await import('./reading/migration.ts');
    return this.#jobs.run('read', (job) => migrate(old, job));
  }

  async fetch(id: number): Promise<Fetched | undefined> {
    await this.#collection.reach(id);
    // So that the notes of shared numbers follow the last edit, deletion or undo.
    if (this.#checker.hasBegun()) await this.#finishChecking();
    const slot = this.#collection.slot(id);
    const [loaded] = await this.#collection.fetch(slot ? [slot] : []);
    if (!loaded) return undefined;
    this.#listing.inView();
    const original = this.#checker.annotated(loaded, this.#listing.file);
    const anchor = anchorFor(this.#collection.file(fileOf(id)), loaded);
    return { id, original, state: loaded.state, change: loaded.change, anchor };
  }

  async query(query: Query): Promise<boolean> {
    const done = await this.#listing.query(query);
    this.#overviews.schedule();
    return done;
  }

  rows(start: number, end: number, columns: readonly string[]): Promise<Row[]> {
    return this.#listing.rows(start, end, columns);
  }

  rowsOf(ids: readonly number[], columns: readonly string[]): Promise<Row[]> {
    return this.#listing.rowsOf(ids, columns);
  }

  countValues(path: string): Promise<ValueCounts | undefined> {
    return this.#overRecords('count', 'listed', (batches) => countValues(batches, path));
  }

  /** In one file, or in all that are open, whatever is in view. */
  duplicates(file?: number): Promise<FoundDuplicates | undefined> {
    return this.#jobs.run('duplicates', async (job) => {
      const { findDuplicates } = await import('./listing/duplicate-groups.ts');
      await this.#collection.allRead();
      return findDuplicates(this.#collection.scan(this.#collection.live(file), job));
    });
  }

  merge(kept: number, state: RecordState, deleted: number): Promise<Transaction | undefined> {
    return this.#planner.merge(kept, state, deleted);
  }

  listedIds(start?: number, end?: number): Float64Array {
    return Float64Array.from(this.#listing.listed().slice(start, end), ({ id }) => id);
  }

  /** The record's row in the table, or -1. */
  rowOf(id: number): number {
    return this.#listing.listed().findIndex((slot) => slot.id === id);
  }

  /** The record in view to show in place of one that is gone. */
  async nearest(id: number): Promise<number | undefined> {
    await this.#collection.firstRead(this.#listing.file);
    const listed = this.#listing.listed();
    const slots = listed.length > 0 ? listed : this.#listing.inView();
    const inFile = slots.filter((slot) => fileOf(slot.id) === fileOf(id));
    return (inFile.find((slot) => slot.id >= id) ?? inFile.at(-1) ?? slots[0])?.id;
  }

  /** Works out an operation without making it; `planned` then gives its transaction. */
  plan(scope: Scope, operation: Operation): Promise<PlanSummary | undefined> {
    return this.#planner.plan(scope, operation, this.#inspector);
  }

  planned(): Drafted {
    return this.#planner.planned();
  }

  add(addition: Addition): Promise<Drafted | Message | undefined> {
    return this.#planner.add(addition);
  }

  recode(file: number, encoding: Encoding | undefined): Promise<Drafted | Message | undefined> {
    return this.#planner.recode(file, encoding);
  }

  async export(scope: Scope, options: ExportOptions): Promise<Exported | undefined> {
    const written = await this.#overRecords('export', scope, (batches) =>
      exportRecords(batches, options, this.#inspector),
    );
    if (!written) return undefined;
    await this.#finishChecking();
    const whole =
      scope === 'all' ? this.#listing.file : typeof scope === 'object' && 'file' in scope ? scope.file : -1;
    return delivered(written, whole, this.#collection, this.#checker);
  }

  findingsCsv(language: Language): Promise<Blob | undefined> {
    return this.#overRecords('report', 'all', async (batches) => {
      // Shared numbers are known only when every record is checked.
      if (!(await this.check())) return undefined;
      return findingsCsv(batches, language, this.#inspector, (one) =>
        this.#checker.annotated(one, this.#listing.file),
      );
    });
  }

  conversionTally(): Promise<Tally | undefined> {
    return this.#overRecords('report', 'all', (batches) => conversionTally(batches, this.#inspector));
  }

  /** From now on verdicts are stored beside this workspace, and those of an earlier visit are used. */
  openVerdicts(workspace: string): void {
    const authorities = AuthorityShelf.isFilled(workspace).then(
      (isFilled) => isFilled && this.openAuthorities(workspace),
      () => false,
    );
    this.#storedVerdicts.open(workspace, authorities);
  }

  /** Leaves all of the storage to the user's work. */
  giveUpVerdicts(): Promise<void> {
    return this.#storedVerdicts.giveUp();
  }

  /** Takes up the stored index of this workspace. False without storage: authorities then stay in memory. */
  openAuthorities(workspace: string): Promise<boolean> {
    return (this.#authoritiesStored ??= AuthorityShelf.open(workspace)
      .then(async (shelf) => {
        await this.#authorities.open(shelf);
        if (this.#authorities.files.length > 0) this.#recheck();
        return true;
      })
      .catch(() => false));
  }

  authorityFiles(): readonly string[] {
    return this.#authorities.files;
  }

  async loadAuthorities(...files: (AuthorityFile | Blob)[]): Promise<AuthorityLoad | undefined> {
    const named = files.map((file) => (file instanceof Blob ? { name: '', bytes: file } : file));
    const load = await indexAuthorities(this.#authorities, this.#jobs, named);
    if (load && 'tallies' in load) this.#recheck();
    return load;
  }

  async clearAuthorities(): Promise<void> {
    this.#jobs.cancel('authorities');
    await this.#authorities.clear();
    this.#recheck();
  }

  suggest(text: string, tags: readonly string[]): Promise<Suggestion[]> {
    return this.#authorities.suggest(text, tags);
  }

  headings(ids: readonly string[]): Promise<(Heading | undefined)[]> {
    return this.#authorities.byIds(ids);
  }

  headingsByKeys(keys: readonly string[]): Promise<Heading[][]> {
    return this.#authorities.byKeys(keys);
  }

  /** Waits for the checker if it has little left to do. */
  async #finishChecking(): Promise<void> {
    if (!this.#checkingPaused && this.#checker.isNearlyDone()) await this.#checker.run().catch(() => false);
  }

  #overRecords<Result>(
    kind: JobKind,
    scope: Scope,
    work: (batches: Batches) => Promise<Result>,
  ): Promise<Result | undefined> {
    const slots = this.#listing.inScope(scope);
    return this.#jobs.run(kind, async (job) => work(this.#collection.scan(await slots, job)));
  }

  #recheck(settings?: CheckSettings): void {
    const headings = this.#authorities.size > 0 ? new HeadingCache(this.#authorities) : undefined;
    this.#inspector = settings ? new Inspector(settings, headings) : this.#inspector.against(headings);
    this.#storedVerdicts.setConditions({
      build: this.#host.build,
      settings: this.#inspector.settings,
      authorities: this.#authorities.edition,
    });
    this.#checker.restart(this.#inspector);
    this.#changed([]);
  }

  #changed(ids: readonly number[]): void {
    this.#checker.forget(ids);
    if (!this.#checkingPaused)
      queueMicrotask(() => void this.#checker.run().finally(() => this.#overviews.schedule()));
    this.#overviews.schedule(ids.length === 0 && this.#collection.isReading());
  }
}
