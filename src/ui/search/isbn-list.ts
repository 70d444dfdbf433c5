import { create } from 'zustand';
import type { CatalogueName, FoundRecord, Message } from '../../record/index.ts';
import { sameRecord } from '../../record/index.ts';
import { workspace } from '../workspace.ts';
import { searchCatalogue } from './server.ts';

export interface ListProgress {
  readonly isbns: readonly string[];
  readonly done: number;
  readonly running: boolean;
  readonly taken: number;
  /** What was in the list but is no ISBN. */
  readonly unread: readonly string[];
  readonly notFound: readonly string[];
  /** None of their records is taken, as the choice is the cataloguer's. */
  readonly foundTwice: readonly string[];
  /** Not found where the search worked, and not known where it failed. */
  readonly unknown: readonly string[];
  readonly failures: readonly (readonly [CatalogueName, Message])[];
}

/** A catalogue that fails this many times in a row is not asked again, as each time may be a long wait. */
const MOST_FAILURES = 2;

export const useIsbnList = create<{ readonly list?: ListProgress }>(() => ({}));

let fetching = new AbortController();

/** What was found so far is still taken. */
export function cancelList(): void {
  fetching.abort();
}

/** Looks for each ISBN in the catalogues in their order, and takes the records that are found once, as one undo step. */
export async function fetchList(
  isbns: readonly string[],
  unread: readonly string[],
  catalogues: readonly CatalogueName[],
): Promise<void> {
  cancelList();
  const own = (fetching = new AbortController());
  const [found, failed] = [new Array<FoundRecord>(), new Map<CatalogueName, number>()];
  let list: ListProgress = {
    isbns,
    unread,
    done: 0,
    running: true,
    taken: 0,
    notFound: [],
    foundTwice: [],
    unknown: [],
    failures: [],
  };
  const report = (change: Partial<ListProgress>): void => {
    list = { ...list, ...change };
    if (fetching === own) useIsbnList.setState({ list });
  };
  const look = async (isbn: string): Promise<FoundRecord | 'notFound' | 'foundTwice' | 'unknown'> => {
    let isSure = true;
    for (const catalogue of catalogues) {
      const failures = failed.get(catalogue) ?? 0;
      const reply =
        failures < MOST_FAILURES &&
        (await searchCatalogue({ catalogue: catalogue.id, terms: { isbn }, limit: 1 }, own.signal));
      if (own.signal.aborted) break;
      if (reply && reply.total > 1) return 'foundTwice';
      if (reply && reply.records[0]?.record) return reply.records[0];
      const failure = reply && (reply.failure ?? reply.records[0]?.findings[0]?.message);
      isSure &&= reply !== false && !failure;
      if (reply) failed.set(catalogue, failure ? failures + 1 : 0);
      if (failure)
        report({ failures: [...list.failures.filter(([one]) => one !== catalogue), [catalogue, failure]] });
    }
    return isSure ? 'notFound' : 'unknown';
  };
  report({});
  for (const isbn of isbns) {
    const outcome = await look(isbn);
    if (own.signal.aborted) break;
    if (typeof outcome === 'string') report({ [outcome]: [...list[outcome], isbn] });
    // The volumes of a set, or two publishers' numbers, lead to one record.
    else if (!found.some(({ record }) => record && outcome.record && sameRecord(record, outcome.record)))
      found.push(outcome);
    report({ done: list.done + 1 });
  }
  await workspace.takeRecords(found);
  report({ running: false, taken: found.length });
}
