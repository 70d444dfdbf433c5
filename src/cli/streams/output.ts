import type { BigIntStats } from 'node:fs';
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isatty } from 'node:tty';
import type { Label } from '../../record/index.ts';
import { InputError, defineMessages } from '../../record/index.ts';
import { STANDARD_STREAM } from '../arguments/index.ts';
import { PipeClosed, errorCode, fileFailure } from './failure.ts';
import type { Input } from './input.ts';
import { printableLines } from './terminal.ts';

const messages = defineMessages({
  overInput: {
    en: 'The output would overwrite the input {file}. Name another file.',
    cs: 'Výstup by přepsal vstupní soubor {file}. Zadejte jiný název.',
  },
  twice: {
    en: 'Two outputs would both go to {file}. Give each its own file.',
    cs: 'Dva výstupy by se zapisovaly do {file}. Zadejte pro každý jiný soubor.',
  },
});

const STANDARD_OUTPUT: Label = { en: 'standard output', cs: 'standardního výstupu' };
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export type Write = (data: Uint8Array | string) => Promise<void>;

/** A file that is written under a temporary name, and renamed when it is whole. */
interface Draft {
  readonly name: string;
  readonly descriptor: number;
  readonly temporary: string;
  readonly target: string;
}

function isSameFile(a: BigIntStats | undefined, b: BigIntStats | undefined): boolean {
  return a !== undefined && b !== undefined && a.isFile() && a.dev === b.dev && a.ino === b.ino;
}

/** Where a name leads, through links, even if nothing is there yet. */
function targetOf(path: string): string {
  const target = join(fs.realpathSync(dirname(path)), basename(path));
  const isLink = fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? targetOf(resolve(dirname(target), fs.readlinkSync(target))) : target;
}

function writeFailure(name: string | Label, error: unknown): Error {
  if (error instanceof InputError) return error;
  return errorCode(error) === 'EPIPE' ? new PipeClosed() : fileFailure('write', name, error);
}

/** A terminal would obey the control characters of a record, whatever the format; a file or a pipe gets them as they are. */
function guarded(descriptor: number, write: Write): Write {
  return isatty(descriptor) ? (data) => write(printableLines(Buffer.from(data).toString())) : write;
}

/** Unlike a stream's write, this goes on after a short write, which is how a disk starts to be full. */
function descriptorWriter(descriptor: number, name: string | Label): Write {
  return guarded(descriptor, async (data) => {
    try {
      fs.writeFileSync(descriptor, data);
    } catch (error) {
      throw writeFailure(name, error);
    }
  });
}

function streamWriter(stream: NodeJS.WriteStream, name: string | Label): Write {
  return (data) =>
    new Promise((done, fail) => {
      stream.write(data, (error) => (error ? fail(writeFailure(name, error)) : done()));
    });
}

/** The file descriptor for a name such as /dev/stdout. It is written to directly, as a rename would replace its file. */
function descriptorNamed(name: string): number | undefined {
  if (name === STANDARD_STREAM || name === '/dev/stdout') return 1;
  if (name === '/dev/stderr') return 2;
  return /^\/dev\/fd\/\d+$/.test(name) ? Number(basename(name)) : undefined;
}

/** All that a command writes. No file appears or changes before `commit`, and no input ever does. */
export class Outputs {
  readonly #inputs: readonly Input[];
  readonly #taken: { readonly target: string; readonly stats: BigIntStats | undefined }[] = [];
  #drafts: Draft[] = [];

  constructor(inputs: readonly Input[]) {
    this.#inputs = inputs;
  }

  open(name: string = STANDARD_STREAM): Write {
    const shown = name === STANDARD_STREAM ? STANDARD_OUTPUT : name;
    try {
      const descriptor = descriptorNamed(name);
      return descriptor === undefined ? this.#openFile(name) : this.#openDescriptor(descriptor, shown);
    } catch (error) {
      throw writeFailure(shown, error);
    }
  }

  commit(): void {
    // A full disk may show only on closing, so nothing is renamed until all are closed.
    this.#eachDraft(({ descriptor }) => fs.closeSync(descriptor));
    this.#eachDraft(({ temporary, target }) => fs.renameSync(temporary, target));
  }

  /** Removes what was not committed. */
  discard(): void {
    for (const { temporary } of this.#drafts) fs.rmSync(temporary, { force: true });
    this.#drafts = [];
    for (const signal of STOP_SIGNALS) process.off(signal, this.#stop);
  }

  /** Raises the signal again, so that the shell sees why the command ended. */
  readonly #stop = (signal: NodeJS.Signals): void => {
    this.discard();
    process.kill(process.pid, signal);
  };

  #eachDraft(action: (draft: Draft) => void): void {
    for (const draft of this.#drafts) {
      try {
        action(draft);
      } catch (error) {
        throw writeFailure(draft.name, error);
      }
    }
  }

  #claim(file: string | Label, target: string, stats: BigIntStats | undefined): void {
    const input = this.#inputs.find((each) => isSameFile(each.stats, stats));
    if (input) throw new InputError(messages.overInput({ file: input.name }));
    if (this.#taken.some((other) => other.target === target || isSameFile(other.stats, stats))) {
      throw new InputError(messages.twice({ file }));
    }
    this.#taken.push({ target, stats });
  }

  #openDescriptor(descriptor: number, name: string | Label): Write {
    const stats = fs.fstatSync(descriptor, { bigint: true });
    this.#claim(name, String(descriptor), stats);
    if (stats.isFile() || descriptor > 2) return descriptorWriter(descriptor, name);
    return guarded(descriptor, streamWriter(descriptor === 2 ? process.stderr : process.stdout, name));
  }

  #openFile(name: string): Write {
    const stats = fs.statSync(name, { bigint: true, throwIfNoEntry: false });
    // A device or a named pipe cannot be replaced, and a folder fails here.
    if (stats && !stats.isFile()) return descriptorWriter(fs.openSync(name, 'w'), name);
    const target = targetOf(name);
    this.#claim(name, target, stats);
    if (stats) fs.accessSync(target, fs.constants.W_OK);
    if (this.#drafts.length === 0) for (const signal of STOP_SIGNALS) process.on(signal, this.#stop);
    const temporary = join(dirname(target), `.listek-${crypto.randomUUID()}.tmp`);
    const descriptor = fs.openSync(temporary, 'wx');
    this.#drafts.push({ name, descriptor, temporary, target });
    if (stats) fs.fchmodSync(descriptor, Number(stats.mode) & 0o777);
    return descriptorWriter(descriptor, name);
  }
}
