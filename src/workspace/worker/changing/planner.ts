import type { Encoding } from '../../../formats/index.ts';
import { readBatches } from '../../../formats/index.ts';
import type { Inspector } from '../../../inspect/index.ts';
import type { Message, Original, RecordState } from '../../../record/index.ts';
import { InputError, faultMessage, sameRecord } from '../../../record/index.ts';
import { idOf } from '../../storage/change.ts';
import { FIRST_ADDED, fileOf, recordId } from '../../storage/file.ts';
import { pack } from '../../storage/packing.ts';
import type { Rewrite, Transaction } from '../../storage/transaction.ts';
import { rewriting } from '../../storage/transaction.ts';
import type { Collection } from '../collection.ts';
import { chunksOf, indexingMessages, packEntry, refuseTable } from '../reading/indexing.ts';
import type { Job, Jobs } from '../jobs.ts';
import type { Listing, Scope } from '../listing/listing.ts';
import type { Operation, PlanSummary } from './planning.ts';
import { planOperation } from './planning.ts';
import { planRecoding } from './recoding.ts';
import { addition, copy, deletion, editing } from './rewrites.ts';
import type { TableRequest } from './tables.ts';

/** A transaction for the page to dispatch. */
export interface Drafted extends Required<Pick<Transaction, 'patch' | 'inverse' | 'files'>> {
  /** How many records it changes or adds, and the first of them. */
  readonly count: number;
  readonly first?: number;
  /** The limit that kept the rest of a paste from being read. */
  readonly stoppedBy?: Message;
}

/** Records to put at the end of a file, which the same transaction may have yet to add. */
export type Addition =
  | { readonly to: number; readonly text: Blob }
  | { readonly to: number; readonly table: TableRequest }
  | { readonly to: number; readonly states: readonly RecordState[] }
  /** Records of another catalogue, each with what the reader said of it. */
  | { readonly to: number; readonly originals: readonly Original[] }
  /** Without `to`, each copy goes to the file of its original. */
  | { readonly to?: number; readonly copies: Scope; readonly move?: boolean };

function drafted(rewrites: readonly Rewrite[], others: readonly Rewrite[] = []): Drafted {
  const [first] = rewrites;
  return { ...rewriting([...rewrites, ...others]), count: rewrites.length, first: first && idOf(first[1]) };
}

/** Works out the transactions that need the records themselves. It changes nothing. */
export class Planner {
  readonly #collection: Collection;
  readonly #listing: Listing;
  readonly #jobs: Jobs;
  #plan: readonly Rewrite[] = [];

  constructor(collection: Collection, listing: Listing, jobs: Jobs) {
    this.#collection = collection;
    this.#listing = listing;
    this.#jobs = jobs;
  }

  async plan(scope: Scope, operation: Operation, inspector: Inspector): Promise<PlanSummary | undefined> {
    this.#jobs.cancel('change');
    this.#plan = [];
    const plan = await this.#jobs.run('change', async (job) =>
      planOperation(this.#collection, await this.#listing.inScope(scope), operation, inspector, job),
    );
    if (!plan) return undefined;
    const { rewrites, ...summary } = plan;
    this.#plan = rewrites;
    return summary;
  }

  /** The last plan, once, without any record that was edited or closed after it was made. */
  planned(): Drafted {
    const rewrites = this.#plan.filter(([before, after]) => {
      const id = idOf(after);
      return this.#collection.slot(id) && this.#collection.changeOf(id) === before;
    });
    this.#plan = [];
    return drafted(rewrites);
  }

  /** Resolves to the reason if a text holds no record. */
  async add(request: Addition): Promise<Drafted | Message | undefined> {
    let inNewFile = 0;
    const nextId = (file: number): number =>
      this.#collection.file(file)?.nextId() ?? recordId(file, FIRST_ADDED + inNewFile++);
    if ('states' in request)
      return drafted(
        request.states.map((state) => addition(nextId(request.to), pack(state), { isNew: true })),
      );
    if ('originals' in request)
      return drafted(
        request.originals.map(({ state, notes }) => addition(nextId(request.to), pack(state, notes))),
      );
    if ('table' in request) {
      const { tableAdditions } = await import('./tables.ts');
      const work = async (job: Job): Promise<Drafted> =>
        drafted(await tableAdditions(request.table, () => nextId(request.to), job));
      return this.#jobs.run('read', work).catch(faultMessage);
    }
    if ('text' in request)
      return this.#jobs.run('read', (job) => pasted(request.text, () => nextId(request.to), job));
    return this.#jobs.run('change', async (job) => {
      const [copies, deletions]: [Rewrite[], Rewrite[]] = [[], []];
      for await (const batch of this.#collection.scan(await this.#listing.inScope(request.copies), job)) {
        for (const loaded of batch) {
          const from = fileOf(loaded.slot.id);
          // A record whose bytes the browser has lost has nothing to copy.
          if ((request.move && from === request.to) || !(loaded.state ?? loaded.original.bytes)) continue;
          copies.push(copy(nextId(request.to ?? from), loaded));
          if (request.move) deletions.push(deletion(this.#collection, loaded));
        }
      }
      return drafted(copies, deletions);
    });
  }

  /** Undefined if either record is gone. A kept record that takes nothing is not touched. */
  async merge(kept: number, state: RecordState, deleted: number): Promise<Transaction | undefined> {
    const slots = [kept, deleted].flatMap((id) => this.#collection.slot(id) ?? []);
    const loaded = await this.#collection.fetch(slots);
    const [ours, theirs] = [kept, deleted].map((id) => loaded.find(({ slot }) => slot.id === id));
    if (!ours?.state || !theirs || ours === theirs) return undefined;
    const edits = sameRecord(ours.state.record, state.record) ? [] : [editing(this.#collection, ours, state)];
    return { ...rewriting([...edits, deletion(this.#collection, theirs)]), after: { id: kept } };
  }

  async recode(file: number, encoding: Encoding | undefined): Promise<Drafted | Message | undefined> {
    const open = this.#collection.file(file);
    const outcome =
      open && (await this.#jobs.run('change', (job) => planRecoding(this.#collection, open, encoding, job)));
    return Array.isArray(outcome) ? drafted(outcome) : outcome;
  }
}

async function pasted(text: Blob, nextId: () => number, job: Job): Promise<Drafted | Message> {
  const rewrites: Rewrite[] = [];
  try {
    for await (const entries of readBatches(
      chunksOf(() => text, job),
      { encoding: 'utf-8', tables: refuseTable },
    )) {
      for (const entry of entries) rewrites.push(addition(nextId(), packEntry(entry)));
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return rewrites.length > 0 ? { ...drafted(rewrites), stoppedBy: error.reason } : error.reason;
  }
  return rewrites.length > 0 ? drafted(rewrites) : indexingMessages.empty();
}
