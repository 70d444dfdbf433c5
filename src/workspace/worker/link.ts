import type { Remote } from 'comlink';
import { eachChange, idOf } from '../storage/change.ts';
import type { Change } from '../storage/change.ts';
import type { Patch } from '../storage/transaction.ts';
import type { RecordService } from './service.ts';

const TYPING_MILLISECONDS = 300;

/** The page's end of the worker, which is started when it is first needed. */
export class WorkerLink {
  readonly #connect: () => Remote<RecordService>;
  readonly #typed = new Map<number, Change>();
  #remote: Remote<RecordService> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(connect: () => Remote<RecordService>) {
    this.#connect = connect;
  }

  /** The worker, knowing all that was typed. */
  get service(): Remote<RecordService> {
    this.#remote ??= this.#connect();
    if (this.#typed.size > 0) void this.#remote.apply({ records: [...this.#typed.values()] });
    this.#typed.clear();
    return this.#remote;
  }

  /** For questions about authorities, which come with each key and do not depend on the records. */
  get authorities(): Pick<Remote<RecordService>, 'suggest' | 'headings' | 'headingsByKeys'> {
    return (this.#remote ??= this.#connect());
  }

  /** The worker hears of typing when it pauses, or before it is next asked about records. */
  send(patch: Patch, isTyping: boolean): void {
    if (!isTyping) return void this.service.apply(patch);
    for (const change of eachChange(patch.records)) this.#typed.set(idOf(change), change);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.service, TYPING_MILLISECONDS);
  }
}
