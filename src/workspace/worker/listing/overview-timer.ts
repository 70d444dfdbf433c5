const CHANGE_MILLISECONDS = 150;
/** Each overview has the page draw its lists again, which takes a core from reading and checking. */
const PROGRESS_MILLISECONDS = 700;

/** Gathers the many reasons to send the page an overview into few. */
export class OverviewTimer {
  readonly #send: () => void;
  #next: { readonly due: number; readonly timer: ReturnType<typeof setTimeout> } | undefined;

  constructor(send: () => void) {
    this.#send = send;
  }

  /** Sends one soon, or in a while if there is only progress to tell. */
  schedule(isProgress = false): void {
    const wait = isProgress ? PROGRESS_MILLISECONDS : CHANGE_MILLISECONDS;
    const due = performance.now() + wait;
    if (this.#next && this.#next.due <= due) return;
    clearTimeout(this.#next?.timer);
    const timer = setTimeout(() => {
      this.#next = undefined;
      this.#send();
    }, wait);
    this.#next = { due, timer };
  }
}
