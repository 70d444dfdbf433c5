/** Hands results on in the order that their jobs were added, whichever is done first. */
export class Queue<Job, Result> {
  readonly #places: { readonly job: Job; result: Result | Promise<Result> }[] = [];
  readonly #take: (job: Job, result: Result) => Promise<void>;

  constructor(take: (job: Job, result: Result) => Promise<void>) {
    this.#take = take;
  }

  add(job: Job, result: Result | Promise<Result>): void {
    const place = { job, result };
    this.#places.push(place);
    // A failure stays in its place, and is thrown when its turn comes.
    if (result instanceof Promise)
      result.then(
        (value) => (place.result = value),
        () => {},
      );
  }

  /** Hands on all that is ready, and waits for more until at most `most` are left. */
  async release(most: number): Promise<void> {
    for (let [first] = this.#places; first; [first] = this.#places) {
      if (first.result instanceof Promise && this.#places.length <= most) return;
      this.#places.shift();
      await this.#take(first.job, await first.result);
    }
  }
}
