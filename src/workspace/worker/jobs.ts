export type JobKind =
  'read' | 'check' | 'search' | 'change' | 'export' | 'report' | 'authorities' | 'duplicates' | 'count';

export interface JobProgress {
  readonly kind: JobKind;
  /** From 0 to 1. */
  readonly share: number;
}

export interface Job {
  readonly signal: AbortSignal;
  /** Reports progress and lets other calls in. Throws once the job is cancelled. */
  step(share: number): Promise<void>;
}

const TURN_MILLISECONDS = 20;

function nextTask(): Promise<void> {
  // A timer would be slowed down to a second in a background tab.
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** The long tasks under way, each of which shows its progress and can be cancelled. */
export class Jobs {
  readonly #running = new Map<AbortController, JobProgress>();
  readonly #onProgress: (advanced?: JobKind) => void;

  /** `onProgress` is given the kind of a job that has only advanced, and nothing when one starts or ends. */
  constructor(onProgress: (advanced?: JobKind) => void) {
    this.#onProgress = onProgress;
  }

  progress(): JobProgress[] {
    return [...this.#running.values()];
  }

  cancel(kind?: JobKind): void {
    for (const [controller, job] of this.#running) if (!kind || job.kind === kind) controller.abort();
  }

  /** Resolves to undefined when the job was cancelled. */
  async run<Result>(kind: JobKind, work: (job: Job) => Promise<Result>): Promise<Result | undefined> {
    const controller = new AbortController();
    const { signal } = controller;
    let turnStart = performance.now();
    const step = async (share: number): Promise<void> => {
      this.#onProgress(this.#running.has(controller) ? kind : undefined);
      this.#running.set(controller, { kind, share });
      if (performance.now() - turnStart > TURN_MILLISECONDS) {
        await nextTask();
        turnStart = performance.now();
      }
      signal.throwIfAborted();
    };
    try {
      await step(0);
      return await work({ signal, step });
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    } finally {
      this.#running.delete(controller);
      this.#onProgress();
    }
  }
}
