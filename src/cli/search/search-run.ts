import type { Catalogue } from '../../catalogues/index.ts';
import { searchCatalogue } from '../../catalogues/index.ts';
import type { RecordEntry } from '../../formats/index.ts';
import type { SearchReply, SearchTerms } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';
import type { Options } from '../arguments/index.ts';
import { EXIT } from '../arguments/index.ts';
import type { InputBatch } from '../run/index.ts';
import { Run } from '../run/index.ts';
import { inFile } from '../streams/index.ts';

const messages = defineMessages({
  hits: { en: '{id}: {#total} {total|hit|hits}.', cs: '{id}: {#total} {total|výsledek|výsledky|výsledků}.' },
  more: {
    en: '{id}: {#total} {total|hit|hits}, {#count} fetched. --limit fetches more.',
    cs: '{id}: {#total} {total|výsledek|výsledky|výsledků}, staženo: {#count}. Více jich stáhne volba --limit.',
  },
  nothing: { en: 'No record was found.', cs: 'Nebyl nalezen žádný záznam.' },
});

export interface Answer {
  readonly id: string;
  readonly reply: SearchReply;
}

/** Asks all the catalogues at once, and gives their answers in the order of the list. */
export async function* askAll(
  run: Run,
  catalogues: readonly Catalogue[],
  terms: SearchTerms,
): AsyncGenerator<Answer> {
  const { limit } = run.options;
  const asked = catalogues.map(async (each) => ({
    id: each.id,
    reply: await searchCatalogue(each, { terms, limit }),
  }));
  for (const answer of asked) {
    const { id, reply } = await answer;
    const { total, records, failure } = reply;
    run.hasFaults ||= failure !== undefined;
    if (failure) run.terminal.complain(inFile(id, failure));
    else
      run.terminal.tell(
        messages[total > records.length ? 'more' : 'hits']({ id, total, count: records.length }),
      );
    yield { id, reply };
  }
}

/** Unlike an input without records, this is no wrong call. */
class NothingFound extends Error {}

/** A run whose records come from catalogues, to be written and reported like those of a file. */
export class SearchRun extends Run {
  readonly #ask: (run: Run) => AsyncIterable<Answer>;

  constructor(options: Options, ask: (run: Run) => AsyncIterable<Answer>) {
    // As inputs, the two lists are safe from being overwritten.
    super([options.isbnFile ?? [], options.catalogues ?? []].flat(), options);
    this.#ask = ask;
  }

  override async *batches(): AsyncGenerator<InputBatch> {
    for await (const { id, reply } of this.#ask(this)) {
      const entries = reply.records.map((found): RecordEntry => ({
        ...found,
        number: ++this.records,
        format: 'mrc',
        encoding: 'utf-8',
        verbatim: false,
      }));
      this.hasReadable ||= entries.some(({ record }) => record);
      yield { input: { name: id, isMember: true }, entries };
    }
  }

  override async complete(work: () => Promise<void>, sumUp: () => void): Promise<number> {
    try {
      return await super.complete(async () => {
        await work();
        if (!this.hasReadable) throw new NothingFound();
      }, sumUp);
    } catch (error) {
      if (!(error instanceof NothingFound)) throw error;
      this.terminal.complain(messages.nothing());
      return EXIT.faults;
    }
  }
}
