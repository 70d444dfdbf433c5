import { defineMessages } from '../record/index.ts';
import { Refusal } from './refusal.ts';

const messages = defineMessages({
  busy: {
    en: 'The server has too many searches at once. Try again in a moment.',
    cs: 'Server vyřizuje příliš mnoho dotazů najednou. Zkuste to za chvíli znovu.',
  },
});

interface Limit {
  readonly inAll: number;
  readonly perCatalogue: number;
}

export interface QueueLimits {
  readonly running: Limit;
  readonly waiting: Limit;
  /** In milliseconds. */
  readonly longestWait: number;
}

/** Other libraries' servers allow few connections from one address, and a slow one must not hold up the rest. */
const LIMITS: QueueLimits = {
  running: { inAll: 24, perCatalogue: 3 },
  waiting: { inAll: 96, perCatalogue: 16 },
  longestWait: 20_000,
};

interface Turn {
  readonly catalogue: string;
  start?: () => void;
}

function hasRoom(turns: ReadonlySet<Turn>, { catalogue }: Turn, limit: Limit): boolean {
  const same = [...turns].filter((turn) => turn.catalogue === catalogue);
  return turns.size < limit.inAll && same.length < limit.perCatalogue;
}

const busy = (): Refusal => new Refusal(503, messages.busy(), { 'Retry-After': '5' });

/** Bounds the searches that run at once. The others wait for a short time, in the order they came. */
export class SearchQueue {
  readonly #limits: QueueLimits;
  readonly #running = new Set<Turn>();
  readonly #waiting = new Set<Turn>();

  constructor(limits = LIMITS) {
    this.#limits = limits;
  }

  /** A search that is still waiting when `signal` aborts is never started. */
  async run<Result>(catalogue: string, signal: AbortSignal, search: () => Promise<Result>): Promise<Result> {
    signal.throwIfAborted();
    const turn: Turn = { catalogue };
    if (hasRoom(this.#running, turn, this.#limits.running)) this.#running.add(turn);
    else if (hasRoom(this.#waiting, turn, this.#limits.waiting)) await this.#wait(turn, signal);
    else throw busy();
    try {
      return await search();
    } finally {
      this.#running.delete(turn);
      for (const next of this.#waiting)
        if (hasRoom(this.#running, next, this.#limits.running)) next.start?.();
    }
  }

  #wait(turn: Turn, signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.#waiting.delete(turn);
        clearTimeout(timer);
        signal.removeEventListener('abort', giveUp);
      };
      const giveUp = (): void => {
        leave();
        reject(busy());
      };
      const timer = setTimeout(giveUp, this.#limits.longestWait);
      signal.addEventListener('abort', giveUp);
      turn.start = () => {
        leave();
        this.#running.add(turn);
        resolve();
      };
      this.#waiting.add(turn);
    });
  }
}
