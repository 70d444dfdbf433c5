import type { Condition } from '../../../batch/index.ts';
import type { MarcRecord, Message, Severity } from '../../../record/index.ts';
import {
  cellText,
  defineMessages,
  faultMessage,
  flavourOf,
  fold,
  searchWords,
  sortText,
} from '../../../record/index.ts';
import { isEditedOrDeleted } from '../../storage/change.ts';
import { fileOf } from '../../storage/file.ts';
import type { Checker } from '../checking/checker.ts';
import type { Collection } from '../collection.ts';
import { meeting } from './conditions.ts';
import type { Job, Jobs } from '../jobs.ts';
import type { RecordStatus, Slot } from '../reading/open-file.ts';
import type { SeverityCounts } from '../checking/verdicts.ts';

export interface Query {
  /** The chosen file. Without one, the records of all files are in view. */
  readonly file?: number;
  /** Words that must all stand somewhere in the record. */
  readonly search: string;
  /** Conditions that must all hold. Undefined rather than empty. */
  readonly conditions?: readonly Condition[];
  /** Only records with a finding of this rule. */
  readonly rule?: string;
  /** Narrows `rule` to its findings of one severity. */
  readonly severity?: Severity;
  /** `unexported` is `new` or `changed`. */
  readonly status?: RecordStatus | 'unexported';
  /** `number`, `problems`, `status`, or a column that `cellText` knows. */
  readonly sort?: { readonly column: string; readonly descending: boolean };
}

export interface Row {
  readonly id: number;
  readonly number: number;
  /** By column. */
  readonly cells: Readonly<Record<string, string>>;
  /** Undefined until the record is checked. */
  readonly counts?: SeverityCounts;
  readonly status?: RecordStatus;
  /** It differs from what was opened, pasted or made from a template. */
  readonly edited: boolean;
  readonly unreadable: boolean;
}

/** All records in view, those that the query lists, those of a file, or the ones with these ids. */
export type Scope = 'all' | 'listed' | { readonly file: number } | readonly number[];

const messages = defineMessages({
  stopped: { en: 'The search was stopped.', cs: 'Hledání bylo zastaveno.' },
});

const STATUS_RANKS = { none: 0, exported: 1, changed: 2, new: 3 };

const czechOrder = new Intl.Collator('cs', { numeric: true });

function searchText({ fields }: MarcRecord): string {
  let text = '';
  for (const field of fields) {
    if (field.kind === 'control') text += ` ${field.value}`;
    else for (const { value } of field.subfields) text += ` ${value}`;
  }
  return fold(text);
}

/** The record table's rows: the open records, filtered and sorted. */
export class Listing {
  readonly #collection: Collection;
  readonly #checker: Checker;
  readonly #jobs: Jobs;
  #file: number | undefined;
  #numbered: readonly Slot[] | undefined;
  /** The records that the query found. Undefined while it lists all in view. */
  #found: readonly Slot[] | undefined;
  #querying: Promise<unknown> | undefined;
  #query: Query | undefined;
  #fault: Message | undefined;
  #shown: { of: readonly Slot[]; slots: readonly Slot[] } | undefined;

  constructor(collection: Collection, checker: Checker, jobs: Jobs) {
    this.#collection = collection;
    this.#checker = checker;
    this.#jobs = jobs;
  }

  /** The chosen file, while it is open. */
  get file(): number | undefined {
    return this.#collection.file(this.#file ?? -1)?.file.id;
  }

  /** Why the search by conditions gave no answer. Nothing is listed then, so that no change reaches the wrong records. */
  get fault(): Message | undefined {
    return this.#fault;
  }

  /** The records of the chosen file, or of all. Their numbers are right from this call on. */
  inView(): readonly Slot[] {
    const slots = this.#collection.live(this.file);
    if (slots !== this.#numbered) slots.forEach((slot, at) => (slot.number = at + 1));
    return (this.#numbered = slots);
  }

  listed(): readonly Slot[] {
    const live = this.inView();
    if (!this.#found) return live;
    if (this.#shown?.of !== live) {
      this.#shown = { of: live, slots: this.#found.flatMap(({ id }) => this.#collection.slot(id) ?? []) };
    }
    return this.#shown.slots;
  }

  /** In the order they were opened in, whatever the table is sorted by. */
  async inScope(scope: Scope): Promise<readonly Slot[]> {
    const { file } = this;
    await this.#collection.allRead();
    if (scope === 'listed') await this.#querying;
    this.inView();
    if (scope === 'all') return this.#collection.live(file);
    if (scope !== 'listed' && 'file' in scope) return this.#collection.live(scope.file);
    const ids = new Set(scope === 'listed' ? this.listed().map(({ id }) => id) : scope);
    return this.#collection.live().filter(({ id }) => ids.has(id));
  }

  /** Resolves to false when it was cancelled or overtaken; the list then stays as it was, unless `fault` is set. */
  async query(query: Query): Promise<boolean> {
    this.#jobs.cancel('search');
    [this.#query, this.#fault] = [query, undefined];
    const plain = !query.search.trim() && !query.conditions && !query.rule && !query.status && !query.sort;
    if (plain || query.file !== this.#file) [this.#found, this.#shown] = [plain ? undefined : [], undefined];
    this.#file = query.file;
    if (plain) return true;
    const searching = this.#jobs.run('search', async (job) => {
      [this.#found, this.#shown] = [await this.#select(query, job), undefined];
      return true;
    });
    const fail = (fault: Message): false => {
      if (this.#query === query) [this.#found, this.#shown, this.#fault] = [[], undefined, fault];
      return false;
    };
    const querying = query.conditions
      ? searching.then(
          (done) => done ?? fail(messages.stopped()),
          (error: unknown) => fail(faultMessage(error)),
        )
      : searching;
    this.#querying = querying;
    return (await querying) ?? false;
  }

  rows(start: number, end: number, columns: readonly string[]): Promise<Row[]> {
    return this.#rows(this.listed().slice(start, end), columns);
  }

  /** The rows of any open records, listed or not. Each is numbered within its own file. */
  async rowsOf(ids: readonly number[], columns: readonly string[]): Promise<Row[]> {
    const slots = ids.flatMap((id) => this.#collection.slot(id) ?? []);
    const numbers = new Map(
      slots.map((slot) => [slot.id, this.#collection.live(fileOf(slot.id)).indexOf(slot) + 1]),
    );
    return (await this.#rows(slots, columns)).map((row) => ({ ...row, number: numbers.get(row.id) ?? 0 }));
  }

  async #rows(slots: readonly Slot[], columns: readonly string[]): Promise<Row[]> {
    const loaded = await this.#collection.fetch(slots);
    return loaded.map(({ slot: { id, number }, state, change }) => {
      const flavour = state && flavourOf(state);
      const cells = columns.map((column) => [
        column,
        state && flavour ? cellText(state.record, flavour, column) : '',
      ]);
      const counts = this.#checker.countsOf(id, this.file);
      return {
        id,
        number,
        cells: Object.fromEntries(cells) as Row['cells'],
        counts,
        status: this.#statusOf(id),
        edited: change !== undefined && isEditedOrDeleted(change),
        unreadable: !state,
      };
    });
  }

  async #select({ search, conditions, rule, severity, status, sort }: Query, job: Job): Promise<Slot[]> {
    await this.#collection.allRead();
    if (rule || sort?.column === 'problems') await this.#checker.run();
    const hasRule = ({ id }: Slot): boolean =>
      !rule || this.#checker.hasFinding(id, rule, severity, this.file);
    const wanted: unknown[] = status === 'unexported' ? ['new', 'changed'] : [status];
    const hasStatus = ({ id }: Slot): boolean => !status || wanted.includes(this.#statusOf(id));
    let slots = this.inView().filter((slot) => hasRule(slot) && hasStatus(slot));
    if (conditions) slots = await meeting(conditions, slots, this.#collection, job);

    const words = searchWords(search);
    const rank = sort && this.#rankBy(sort.column);
    const texts = new Map<Slot, string>();
    if (words.length > 0 || (sort && !rank)) {
      for await (const batch of this.#collection.scan(slots, job)) {
        for (const { slot, state } of batch) {
          const text = state && words.length > 0 ? searchText(state.record) : '';
          if (!words.every((word) => text.includes(word))) continue;
          // Normalising also copies the text, which would otherwise keep its whole record in memory.
          const key =
            state && sort && !rank ? ` ${sortText(state.record, flavourOf(state), sort.column)}` : ' ';
          texts.set(slot, key.normalize().slice(1, 80));
        }
      }
      slots = [...texts.keys()];
    }
    await job.step(1);
    if (!sort) return slots;
    const sign = sort.descending ? -1 : 1;
    if (rank) {
      const ranked = slots.map((slot) => ({ slot, rank: rank(slot) }));
      return ranked.sort((a, b) => sign * (a.rank - b.rank)).map(({ slot }) => slot);
    }
    // Empty cells go last in either direction.
    const order = (a: string, b: string): number =>
      a && b ? sign * czechOrder.compare(a, b) : b.length - a.length;
    return [...texts].sort((a, b) => order(a[1], b[1])).map(([slot]) => slot);
  }

  #statusOf(id: number): RecordStatus | undefined {
    return this.#collection.file(fileOf(id))?.statusOf(id);
  }

  #rankBy(column: string): ((slot: Slot) => number) | undefined {
    if (column === 'number') return ({ number }) => number;
    if (column === 'status') return ({ id }) => STATUS_RANKS[this.#statusOf(id) ?? 'none'];
    if (column !== 'problems') return undefined;
    return ({ id }) => {
      const { error = 0, warning = 0, notice = 0 } = this.#checker.countsOf(id, this.file) ?? {};
      return error * 1e8 + warning * 1e4 + notice;
    };
  }
}
