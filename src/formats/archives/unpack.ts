import { InputError } from '../../record/index.ts';
import { byteText } from '../bytes.ts';
import { LIMITS } from '../limits.ts';
import { gunzipped } from './gzip.ts';
import type { Member, UnpackOptions } from './member.ts';
import { Overflow, packingOf } from './member.ts';
import { messages } from './messages.ts';
import { PackedBytes } from './packed-bytes.ts';
import { startsAsDocument } from './zip-names.ts';
import { zipMembers } from './zip.ts';

const GIGABYTE = 2 ** 30;
const MOST_LAYERS = 3;
/** Real records pack far less tightly, so a large dump is read while a file that only repeats itself is not. */
const MOST_RATIO = 100;
/** How much is unpacked before the ratio is trusted. */
const SAMPLE_BYTES = 64 * 2 ** 20;
const TAR_MARK = { at: 257, end: 263, text: /^ustar[\0 ]/ };

type Chunks = Member['chunks'];

async function* failing(error: InputError): Chunks {
  yield await Promise.reject(error);
}

/** The first bytes, and the whole stream again. A fault among them is put off until the stream reaches it. */
async function opening(chunks: Chunks): Promise<{ head: Uint8Array; whole: Chunks }> {
  const start = new PackedBytes(chunks, '');
  let rest = chunks;
  const head = await start.ahead(TAR_MARK.end).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    rest = failing(error);
    return start.ahead(0);
  });
  async function* whole(): Chunks {
    yield head;
    yield* rest;
  }
  return { head, whole: whole() };
}

/** One pass over an archive, with the count of what it has unpacked to. */
class Unpacking {
  readonly #options: UnpackOptions;
  #packed = 0;
  /** For each layer, so that what is packed twice is not counted twice. */
  readonly #unpacked: number[] = [];

  constructor(options: UnpackOptions) {
    this.#options = options;
  }

  /** A fault of a whole archive comes as a member of the archive's name, so that one around it is read on. */
  async *members({ name, chunks }: Member, layer = 0): AsyncGenerator<Member> {
    const { head, whole } = await opening(this.#counted(chunks, layer));
    const packing = packingOf(head);
    const count = (skipped: Chunks): Chunks => this.#counted(skipped, layer + 1);
    try {
      if (TAR_MARK.text.test(byteText(head, TAR_MARK.at, Math.min(head.length, TAR_MARK.end))))
        throw new InputError(messages.tar());
      if (!packing || (packing === 'zip' && this.#options.keepsDocuments && startsAsDocument(head)))
        yield { name, chunks: whole };
      else if (layer === MOST_LAYERS) throw new InputError(messages.tooDeep({ limit: MOST_LAYERS }));
      else if (packing === 'gzip')
        yield* this.members(
          { name, chunks: gunzipped(new PackedBytes(whole, 'gzip'), this.#options) },
          layer + 1,
        );
      else {
        for await (const member of zipMembers(new PackedBytes(whole, 'ZIP'), this.#options, count)) {
          this.#checkLimit((this.#unpacked[layer + 1] ?? 0) + member.size);
          const path = name === undefined ? member.name : `${name}/${member.name}`;
          yield* this.members({ name: path, chunks: member.chunks }, layer + 1);
        }
      }
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof Overflow) throw error;
      yield { name, chunks: failing(error) };
    }
  }

  async *#counted(chunks: Chunks, layer: number): Chunks {
    for await (const chunk of chunks) {
      if (layer === 0) this.#packed += chunk.length;
      else {
        const total = (this.#unpacked[layer] = (this.#unpacked[layer] ?? 0) + chunk.length);
        this.#checkLimit(total);
        if (this.#isInflatedPastLimit(total))
          throw new Overflow(
            messages.overRatio({ limit: LIMITS.browserFileBytes / GIGABYTE, ratio: MOST_RATIO }),
          );
      }
      yield chunk;
    }
  }

  #isInflatedPastLimit(total: number): boolean {
    const ratio = total / this.#packed;
    const expected = Math.max(total, ratio * (this.#options.packedBytes ?? 0));
    return total > SAMPLE_BYTES && ratio > MOST_RATIO && expected > LIMITS.browserFileBytes;
  }

  #checkLimit(total: number): void {
    const { unpackedBytes = Infinity } = this.#options;
    if (total > unpackedBytes) throw new Overflow(messages.overLimit({ limit: unpackedBytes / GIGABYTE }));
  }
}

export function unpack(chunks: Chunks, options: UnpackOptions): AsyncGenerator<Member> {
  return new Unpacking(options).members({ chunks });
}
