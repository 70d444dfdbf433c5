import type { Message } from '../record/index.ts';
import { InputError } from '../record/index.ts';

/** A request that the server will not carry out, with the HTTP status to answer with. */
export class Refusal extends InputError {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;

  constructor(status: number, reason: Message, headers: Readonly<Record<string, string>> = {}) {
    super(reason);
    this.status = status;
    this.headers = headers;
  }
}
