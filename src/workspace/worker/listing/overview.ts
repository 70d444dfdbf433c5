import type { Encoding, Format } from '../../../formats/index.ts';
import type { Message } from '../../../record/index.ts';
import type { Checker } from '../checking/checker.ts';
import type { Collection } from '../collection.ts';
import type { JobProgress } from '../jobs.ts';
import type { Listing } from './listing.ts';
import type { ChangeCounts } from '../reading/open-file.ts';
import type { CheckTotals, SeverityCounts } from '../checking/verdicts.ts';
import { countsOfRules } from '../checking/verdicts.ts';

export interface FileSummary extends ChangeCounts {
  readonly id: number;
  readonly records: number;
  readonly problems: SeverityCounts;
  readonly format?: Format;
  readonly encoding?: Encoding;
  /** Why not all of it can be had. */
  readonly fault?: Message;
}

/** What the page knows about the open records. Its counts are of those in view: the chosen file's, or all. */
export interface Overview extends CheckTotals {
  readonly total: number;
  readonly listed: number;
  /** Why the search by conditions lists nothing. */
  readonly searchFault?: Message;
  readonly files: readonly FileSummary[];
  readonly jobs: readonly JobProgress[];
  readonly authorities: number;
}

export function overviewOf(
  collection: Collection,
  listing: Listing,
  checker: Checker,
): Omit<Overview, 'jobs' | 'authorities'> {
  const files = collection.files().map((open): FileSummary => {
    const { file, format, encoding, fault } = open;
    const problems = countsOfRules(checker.totals(file.id).rules);
    return { id: file.id, records: open.live().length, problems, format, encoding, fault, ...open.counts() };
  });
  return {
    ...checker.totals(listing.file),
    total: listing.inView().length,
    listed: listing.listed().length,
    searchFault: listing.fault,
    files,
  };
}
