import type { AuthoritySource, Heading } from '../source.ts';

/** The authority records at hand. One that has yet to be fetched counts as missing. */
export interface HeadingLookup {
  byId(id: string): Heading | undefined;
  byKey(key: string): readonly Heading[];
}

export type HeadingSource = Pick<AuthoritySource, 'byIds' | 'byKeys'>;

/** By question: a number or a match key, after a character that says which. */
type Answers = Map<string, readonly Heading[]>;
const [BY_ID, BY_KEY] = ['#', '='];
const MOST_ANSWERS = 20_000;

/** Lets checking, which cannot wait, use a source that must be waited for: what a check missed is fetched for its next run. */
export class HeadingCache implements HeadingLookup {
  readonly #source: HeadingSource;
  #recent: Answers = new Map();
  #older: Answers = new Map();
  /** Of the work that is running. It holds on to its answers, so that no other work can push them out. */
  #running: { readonly held: Answers; readonly missed: Set<string> } | undefined;

  constructor(source: HeadingSource) {
    this.#source = source;
  }

  byId(id: string): Heading | undefined {
    return this.#answer(BY_ID + id)[0];
  }

  byKey(key: string): readonly Heading[] {
    return this.#answer(BY_KEY + key);
  }

  /** Repeats the work, which must change nothing, until it has had all that it asks for. */
  async complete<Result>(work: () => Result): Promise<Result> {
    const held: Answers = new Map();
    for (;;) {
      const missed = new Set<string>();
      const result = this.#run(work, held, missed);
      if (missed.size === 0) return result;
      for (const [question, answer] of await this.#fetch(missed)) held.set(question, answer);
    }
  }

  /** Does the work with what is at hand, and calls back if more is found. A source that fails is asked again next time. */
  meanwhile<Result>(work: () => Result, onFound: () => void): Result {
    const missed = new Set<string>();
    const result = this.#run(work, new Map(), missed);
    if (missed.size > 0) {
      this.#fetch(missed).then(
        (answers) => [...answers.values()].some(({ length }) => length > 0) && onFound(),
        () => undefined,
      );
    }
    return result;
  }

  #run<Result>(work: () => Result, held: Answers, missed: Set<string>): Result {
    this.#running = { held, missed };
    try {
      return work();
    } finally {
      this.#running = undefined;
    }
  }

  #answer(question: string): readonly Heading[] {
    const answer =
      this.#running?.held.get(question) ?? this.#recent.get(question) ?? this.#older.get(question);
    if (answer) this.#running?.held.set(question, answer);
    else this.#running?.missed.add(question);
    return answer ?? [];
  }

  async #fetch(questions: ReadonlySet<string>): Promise<Answers> {
    const asked = (kind: string): string[] =>
      [...questions].filter((one) => one[0] === kind).map((one) => one.slice(1));
    const [ids, keys] = [asked(BY_ID), asked(BY_KEY)];
    const [numbered, matched] = await Promise.all([
      ids.length > 0 ? this.#source.byIds(ids) : [],
      keys.length > 0 ? this.#source.byKeys(keys) : [],
    ]);
    const answers: Answers = new Map();
    ids.forEach((id, at) => answers.set(BY_ID + id, numbered[at] ? [numbered[at]] : []));
    keys.forEach((key, at) => answers.set(BY_KEY + key, matched[at] ?? []));
    // A heading that gets linked is next asked for by its number.
    for (const heading of matched.flat()) answers.set(BY_ID + heading.id, [heading]);
    if (this.#recent.size >= MOST_ANSWERS / 2) [this.#older, this.#recent] = [this.#recent, new Map()];
    // A copy, since a string cut from a record keeps all of that record in memory.
    for (const [question, answer] of answers) this.#recent.set(structuredClone(question), answer);
    return answers;
  }
}

/** The result of work that may look up headings. Without authorities it is just done. */
export function withHeadings<Result>(
  cache: HeadingCache | undefined,
  work: () => Result,
): Result | Promise<Result> {
  return cache ? cache.complete(work) : work();
}
