import { create } from 'zustand';
import type { Inspection } from '../../inspect/index.ts';
import type { CatalogueName, Finding, MarcRecord, Message, SearchTerms } from '../../record/index.ts';
import { workspace } from '../workspace.ts';
import { searchCatalogue } from './server.ts';

export interface Hit {
  readonly source: CatalogueName;
  readonly record: MarcRecord;
  readonly findings: readonly Finding[];
  readonly inspection: Inspection;
}

/** How far one catalogue has come. */
export interface Answer {
  readonly catalogue: CatalogueName;
  readonly waiting: boolean;
  readonly total: number;
  readonly fetched: number;
  /** Why the search failed, and why single hits are missing. */
  readonly faults: readonly Message[];
}

/** The last search. It outlives its dialog, so that a second record can be taken from it. */
export interface Search {
  readonly text: string;
  readonly terms?: SearchTerms;
  readonly answers: readonly Answer[];
  /** In the order in which they came, so that none moves while it is being read. */
  readonly hits: readonly Hit[];
}

const HITS_AT_ONCE = 10;

export const useSearch = create<Search>(() => ({ text: '', answers: [], hits: [] }));

let searching = new AbortController();

function update(catalogue: CatalogueName, change: Partial<Answer>, hits: readonly Hit[] = []): void {
  useSearch.setState((search) => ({
    answers: search.answers.map((answer) =>
      answer.catalogue === catalogue ? { ...answer, ...change } : answer,
    ),
    hits: [...search.hits, ...hits],
  }));
}

/** Fetches a catalogue's next hits. */
export async function fetchMore({ catalogue, fetched, total }: Answer): Promise<void> {
  const [{ terms = {} }, { signal }] = [useSearch.getState(), searching];
  update(catalogue, { waiting: true });
  const reply = await searchCatalogue(
    { catalogue: catalogue.id, terms, skip: fetched, limit: HITS_AT_ONCE },
    signal,
  );
  const [hits, faults]: [Hit[], Message[]] = [[], reply.failure ? [reply.failure] : []];
  for (const { record, findings } of reply.records) {
    if (record)
      hits.push({
        source: catalogue,
        record,
        findings,
        inspection: await workspace.inspectOther(record, findings),
      });
    else faults.push(...findings.map(({ message }) => message));
  }
  if (signal.aborted) return;
  update(
    catalogue,
    { waiting: false, total: Math.max(reply.total, total), fetched: fetched + reply.records.length, faults },
    hits,
  );
}

export function clearSearch(text = ''): void {
  searching.abort();
  searching = new AbortController();
  useSearch.setState({ text, terms: undefined, answers: [], hits: [] });
}

/** Asks all the catalogues at once. */
export function search(text: string, terms: SearchTerms, catalogues: readonly CatalogueName[]): void {
  clearSearch(text);
  const answers = catalogues.map((catalogue) => ({
    catalogue,
    waiting: true,
    total: 0,
    fetched: 0,
    faults: [],
  }));
  useSearch.setState({ terms, answers });
  for (const answer of answers) void fetchMore(answer);
}
