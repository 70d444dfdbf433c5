/** Sorted terms, each with a list of numbers. Four flat values, so that it is read from storage in one stroke. */
export interface Postings {
  /** All the terms, with nothing between them. */
  readonly terms: string;
  /** Where each term starts, and where the last one ends. */
  readonly termStarts: Uint32Array;
  readonly listStarts: Uint32Array;
  readonly lists: Uint32Array;
}

export function packPostings(byTerm: ReadonlyMap<string, readonly number[]>): Postings {
  const terms = [...byTerm.keys()].sort();
  const [termStarts, listStarts] = [new Uint32Array(terms.length + 1), new Uint32Array(terms.length + 1)];
  const lists: number[] = [];
  let length = 0;
  terms.forEach((term, at) => {
    for (const value of byTerm.get(term) ?? []) lists.push(value);
    termStarts[at + 1] = length += term.length;
    listStarts[at + 1] = lists.length;
  });
  return { terms: terms.join(''), termStarts, listStarts, lists: Uint32Array.from(lists) };
}

/** The first of `count` places that is not before what is sought. */
export function bisect(count: number, isBefore: (at: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function termAt({ terms, termStarts }: Postings, at: number): string {
  return terms.slice(termStarts[at], termStarts[at + 1]);
}

function placeOf(postings: Postings, term: string): number {
  return bisect(postings.termStarts.length - 1, (at) => termAt(postings, at) < term);
}

export function listOf(postings: Postings, term: string): Uint32Array {
  const { lists, listStarts } = postings;
  const at = placeOf(postings, term);
  return lists.subarray(listStarts[at], listStarts[termAt(postings, at) === term ? at + 1 : at]);
}

/** The lists of all terms that start so, one after another. */
export function listsStarting(postings: Postings, start: string): Uint32Array {
  const { lists, listStarts } = postings;
  return lists.subarray(
    listStarts[placeOf(postings, start)],
    listStarts[placeOf(postings, `${start}\uffff`)],
  );
}
