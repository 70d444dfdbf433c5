import type { Endpoint, Remote } from 'comlink';
import { proxy, wrap } from 'comlink';
import type { HeadingSource } from '../../../authority/index.ts';
import type { CheckSettings } from '../../../inspect/index.ts';
import type { UnparsedRecord } from '../reading/loading.ts';
import type { BlockChecker } from './block-checker.ts';
import { toParcel } from './parcel.ts';
import type { RecordVerdict } from './record-verdict.ts';
import { unpackVerdicts } from './record-verdict.ts';

/** Starts a worker that exposes a `BlockChecker`. */
export type StartThread = (onFailed: () => void) => Endpoint & { terminate(): void };

/** A further worker that checks records. It starts when it is first given some. */
export class CheckThread {
  readonly #start: StartThread;
  readonly #settings: CheckSettings;
  readonly #headings: HeadingSource | undefined;
  readonly #waiting = new Set<(reason: Error) => void>();
  #worker: ReturnType<StartThread> | undefined;
  #remote: Remote<BlockChecker> | undefined;
  #hasEnded = false;

  constructor(start: StartThread, settings: CheckSettings, headings: HeadingSource | undefined) {
    this.#start = start;
    this.#settings = settings;
    this.#headings = headings;
  }

  /** Takes the records' bytes away. Undefined if the worker has failed or was ended. */
  async check(records: readonly UnparsedRecord[]): Promise<RecordVerdict[] | undefined> {
    if (this.#hasEnded) return undefined;
    try {
      const remote = (this.#remote ??= this.#connect());
      return await new Promise((resolve, reject) => {
        this.#waiting.add(reject);
        const answer = remote.check(toParcel(records)).then(unpackVerdicts);
        void answer.then(resolve, reject).finally(() => this.#waiting.delete(reject));
      });
    } catch {
      this.end();
      return undefined;
    }
  }

  end(): void {
    this.#hasEnded = true;
    this.#worker?.terminate();
    for (const reject of this.#waiting) reject(new Error('The worker has ended.'));
  }

  #connect(): Remote<BlockChecker> {
    this.#worker = this.#start(() => this.end());
    const remote = wrap<BlockChecker>(this.#worker);
    void remote.configure(this.#settings, this.#headings && proxy(this.#headings));
    return remote;
  }
}
