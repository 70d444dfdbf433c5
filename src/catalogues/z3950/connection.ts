import { type Socket, connect } from 'node:net';
import { InputError } from '../../record/index.ts';
import { faults } from './faults.ts';
import { Framer } from './framing.ts';

/** How long a catalogue has to hang up after Close. */
const PARTING_MS = 250;

/** A socket on which each request gets one reply. Any fault ends it, as what follows could not be trusted. */
export class Connection {
  private readonly socket: Socket;
  private readonly framer = new Framer();
  private readonly closed: Promise<void>;
  private waiting?: { resolve(reply: Uint8Array): void; reject(error: Error): void };
  private fault?: Error;

  constructor(host: string, port: number, signal: AbortSignal) {
    const socket = (this.socket = connect({ host, port, noDelay: true }));
    let wasConnected = false;
    const onAbort = (): void => this.fail(new InputError(faults.slow()));
    const onLost = (): void =>
      this.fail(new InputError(this.framer.isEmpty ? faults.hungUp() : faults.cutOff()));
    signal.addEventListener('abort', onAbort);
    socket.on('connect', () => (wasConnected = true));
    socket.on('data', (piece: Buffer) => this.receive(piece));
    socket.on('end', onLost);
    socket.on('error', ({ code = 'ECONNREFUSED' }: NodeJS.ErrnoException) =>
      wasConnected ? onLost() : this.fail(new InputError(faults.down({ code }))),
    );
    this.closed = new Promise((resolve) => {
      socket.on('close', () => {
        signal.removeEventListener('abort', onAbort);
        onLost();
        resolve();
      });
    });
  }

  get isOpen(): boolean {
    return this.fault === undefined;
  }

  /** One request at a time. */
  ask(request: Uint8Array): Promise<Uint8Array> {
    if (this.fault) return Promise.reject(this.fault);
    return new Promise((resolve, reject) => {
      this.waiting = { resolve, reject };
      this.socket.write(request);
    });
  }

  /** Sends `last`, if the connection is still sound, and hangs up. */
  async close(last?: Uint8Array): Promise<void> {
    if (last && this.isOpen && !this.waiting) this.socket.end(last);
    else this.socket.destroy();
    const timer = setTimeout(() => this.socket.destroy(), PARTING_MS);
    await this.closed;
    clearTimeout(timer);
  }

  private receive(piece: Uint8Array): void {
    try {
      this.framer.push(piece);
      for (let reply = this.framer.take(); reply; reply = this.framer.take()) {
        // The one message that a catalogue sends unasked is Close.
        if (!this.waiting) throw new InputError(faults.hungUp());
        this.waiting.resolve(reply);
        this.waiting = undefined;
      }
    } catch (error) {
      this.fail(error as Error);
    }
  }

  private fail(error: Error): void {
    this.fault ??= error;
    this.waiting?.reject(this.fault);
    this.waiting = undefined;
    this.socket.destroy();
  }
}
