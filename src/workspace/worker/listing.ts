import type { MarcRecord, Severity } from '../../record/index.ts';
import { fold, searchWords } from '../../record/index.ts';
import { cellText, sortText } from '../../record/paths.ts';
import { flavourOf } from '../../record/index.ts';
import type { Checker } from './checker.ts';
import type { Collection, Slot } from './collection.ts';
import type { Job, Jobs } from './jobs.ts';

export interface Query {
  /** Words that must all stand somewhere in the record. */
  readonly search: string;
  /** Only records with a finding of this rule. */
  readonly rule?: string;
  /** `number`, `problems`, `edited`, or a column that `cellText` knows. */
  readonly sort?: { readonly column: string; readonly descending: boolean };
}

export interface Row {
  readonly id: number;
  readonly number: number;
  /** By column. */
  readonly cells: Readonly<Record<string, string>>;
  /** Undefined until the record is checked. */
  readonly counts?: Readonly<Record<Severity, number>>;
  readonly edited: boolean;
  readonly unreadable: boolean;
}

/** All open records, those that the query lists, or the ones with these ids. */
export type Scope = 'all' | 'listed' | readonly number[];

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
  #view: readonly Slot[] | undefined;
  #shown: { of: readonly Slot[]; slots: readonly Slot[] } | undefined;

  constructor(collection: Collection, checker: Checker, jobs: Jobs) {
    this.#collection = collection;
    this.#checker = checker;
    this.#jobs = jobs;
  }

  listed(): readonly Slot[] {
    const live = this.#collection.live();
    if (!this.#view) return live;
    if (this.#shown?.of !== live) {
      this.#shown = { of: live, slots: this.#view.flatMap(({ id }) => this.#collection.slot(id) ?? []) };
    }
    return this.#shown.slots;
  }

  /** In the order they were opened in, whatever the table is sorted by. */
  async inScope(scope: Scope): Promise<readonly Slot[]> {
    await this.#collection.allRead();
    const live = this.#collection.live();
    if (scope === 'all') return live;
    const ids = new Set(scope === 'listed' ? this.listed().map(({ id }) => id) : scope);
    return live.filter(({ id }) => ids.has(id));
  }

  /** Resolves to false when it was cancelled or overtaken; the list then stays as it was. */
  async query(query: Query): Promise<boolean> {
    this.#jobs.cancel('search');
    const plain = !query.search.trim() && !query.rule && !query.sort;
    const view = plain ? undefined : await this.#jobs.run('search', (job) => this.#select(query, job));
    if (!plain && !view) return false;
    [this.#view, this.#shown] = [view, undefined];
    return true;
  }

  async rows(start: number, end: number, columns: readonly string[]): Promise<Row[]> {
    const held = await this.#collection.fetch(this.listed().slice(start, end));
    return held.map(({ slot: { id, number }, state, change }) => {
      const flavour = state && flavourOf(state);
      const cells = columns.map((column) => [
        column,
        state && flavour ? cellText(state.record, flavour, column) : '',
      ]);
      const counts = this.#checker.countsOf(id);
      return {
        id,
        number,
        cells: Object.fromEntries(cells) as Row['cells'],
        counts,
        edited: !!change,
        unreadable: !state,
      };
    });
  }

  async #select({ search, rule, sort }: Query, job: Job): Promise<Slot[]> {
    await this.#collection.allRead();
    if (rule || sort?.column === 'problems') await this.#checker.run();
    const hasRule = ({ id }: Slot): boolean => !rule || this.#checker.hasFinding(id, rule);
    let slots = this.#collection.live().filter(hasRule);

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

  #rankBy(column: string): ((slot: Slot) => number) | undefined {
    if (column === 'number') return ({ id }) => id;
    if (column === 'edited') return ({ id }) => Number(this.#collection.changeOf(id) !== undefined);
    if (column !== 'problems') return undefined;
    return ({ id }) => {
      const { error = 0, warning = 0, notice = 0 } = this.#checker.countsOf(id) ?? {};
      return error * 1e8 + warning * 1e4 + notice;
    };
  }
}
