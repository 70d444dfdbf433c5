import type { BigIntStats } from 'node:fs';
import { accessSync, constants, fstatSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { InputError, defineMessages } from '../../record/index.ts';
import { STANDARD_STREAM } from '../arguments/index.ts';
import { fileFailure } from './failure.ts';

const messages = defineMessages({
  twice: {
    en: 'Standard input (-) can be read only once.',
    cs: 'Standardní vstup (-) lze číst jen jednou.',
  },
});

const READ_BYTES = 1024 * 1024;

/** What records are numbered within: an input, or a member of a zip. */
export interface Origin {
  readonly name: string;
  readonly isMember?: boolean;
}

/** A file or standard input, known to be readable. */
export class Input implements Origin {
  readonly name: string;
  readonly stats: BigIntStats;
  bytesRead = 0;

  constructor(name: string) {
    this.name = name;
    try {
      const isStandard = name === STANDARD_STREAM;
      this.stats = isStandard ? fstatSync(0, { bigint: true }) : statSync(name, { bigint: true });
      if (!isStandard) accessSync(name, constants.R_OK);
    } catch (error) {
      throw fileFailure('read', name, error);
    }
    if (this.stats.isDirectory()) throw fileFailure('read', name, { code: 'EISDIR' });
  }

  /** Unknown for a pipe. */
  get size(): number | undefined {
    return this.stats.isFile() ? Number(this.stats.size) : undefined;
  }

  /** The member of this name, or the input itself for none. */
  origin(member: string | undefined): Origin {
    return member === undefined ? this : { name: `${this.name}/${member}`, isMember: true };
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    try {
      for await (const chunk of this.name === STANDARD_STREAM ? process.stdin : readFile(this.name)) {
        this.bytesRead += chunk.length;
        // A plain array, as a Buffer's subarray is slower and its slice does not copy.
        yield new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length);
      }
    } catch (error) {
      throw fileFailure('read', this.name, error);
    }
  }
}

async function* readFile(path: string): AsyncGenerator<Uint8Array> {
  const file = await open(path);
  // The readers copy what they keep, so two buffers serve the whole file: one is filled while the other is read.
  const buffers = [new Uint8Array(READ_BYTES), new Uint8Array(READ_BYTES)] as const;
  const fill = (turn: number) => file.read(buffers[turn % 2 === 0 ? 0 : 1], 0, READ_BYTES, null);
  try {
    // A read ahead on a pipe could wait for ever, and keep the command from ending.
    const readsAhead = (await file.stat()).isFile();
    let ahead: ReturnType<typeof fill> | undefined;
    for (let turn = 0; ; turn++) {
      const { buffer, bytesRead } = await (ahead ?? fill(turn));
      if (bytesRead === 0) return;
      ahead = readsAhead ? fill(turn + 1) : undefined;
      // A failure is thrown when its turn comes.
      ahead?.catch(() => {});
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}

/** All names are checked first, so that a mistyped one stops the command before it writes anything. */
export function findInputs(names: readonly string[]): Input[] {
  if (names.indexOf(STANDARD_STREAM) !== names.lastIndexOf(STANDARD_STREAM)) {
    throw new InputError(messages.twice());
  }
  return names.map((name) => new Input(name));
}
