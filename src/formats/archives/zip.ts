// PKWARE's APPNOTE. Members are found by their own headers, so that a pipe and a cut archive can be read.
import { InputError } from '../../record/index.ts';
import { byteText } from '../bytes.ts';
import { Checksum, inflated } from './inflate.ts';
import type { Member, UnpackOptions } from './member.ts';
import { Damage } from './member.ts';
import { messages } from './messages.ts';
import type { PackedBytes } from './packed-bytes.ts';
import { drain, numberAt } from './packed-bytes.ts';
import type { Header } from './zip-header.ts';
import { readHeader } from './zip-header.ts';
import { documentKind, isDocumentPart, isHidden, openDocumentKind } from './zip-names.ts';

const [STORED, DEFLATED] = [0, 8];
const DESCRIPTOR = 0x08074b50;
const METHODS: Readonly<Record<number, string>> = {
  1: 'Shrink',
  6: 'Implode',
  9: 'Deflate64',
  12: 'bzip2',
  14: 'LZMA',
  93: 'Zstandard',
  95: 'XZ',
  98: 'PPMd',
};

export interface ZipMember extends Member {
  /** The unpacked size that its header declares, or 0. */
  readonly size: number;
}

/** Bytes of unknown length end at a descriptor that gives their own count. */
async function* untilDescriptor(packed: PackedBytes): AsyncGenerator<Uint8Array> {
  for (const start = packed.offset; ;) {
    const bytes = await packed.ahead(12);
    if (bytes.length < 12) throw packed.damage('cutOff');
    const end = bytes.length - 11;
    for (let at = bytes.indexOf(0x50); at >= 0 && at < end; at = bytes.indexOf(0x50, at + 1)) {
      if (bytes[at + 1] !== 0x4b || numberAt(bytes, at, 4) !== DESCRIPTOR) continue;
      if (numberAt(bytes, at + 8, 4) !== (packed.offset + at - start) % 2 ** 32) continue;
      yield packed.advance(at);
      return;
    }
    yield packed.advance(end);
  }
}

/** Reads the descriptor after a member, and gives its checksum. */
async function readDescriptor(packed: PackedBytes, isWide: boolean): Promise<number> {
  if (numberAt(await packed.ahead(4), 0, 4) === DESCRIPTOR) await packed.take(4);
  return numberAt(await packed.take(isWide ? 20 : 12), 0, 4);
}

function refusalOf({ isEncrypted, method }: Header): InputError | undefined {
  if (isEncrypted) return new InputError(messages.encrypted());
  if (method === STORED || method === DEFLATED) return undefined;
  return new InputError(messages.method({ method: METHODS[method] ?? method }));
}

/** The data of one member, which a reader may leave at any point. */
class Body {
  readonly #packed: PackedBytes;
  readonly #header: Header;
  readonly #start: number;
  readonly #data: AsyncGenerator<Uint8Array>;
  #isPassed = false;
  #hasFailed = false;

  constructor(packed: PackedBytes, header: Header, options: UnpackOptions) {
    this.#packed = packed;
    this.#header = header;
    this.#start = packed.offset;
    this.#data = this.#read(new Checksum(options.isUnchecked));
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    const refusal = refusalOf(this.#header);
    if (refusal) throw refusal;
    yield* this.#rest();
  }

  /** Unlike `yield*`, this leaves the data open when its reader stops. */
  async *#rest(): AsyncGenerator<Uint8Array> {
    for (let next = await this.#data.next(); !next.done; next = await this.#data.next()) yield next.value;
  }

  /** Moves on to the next header. Resolves to false after damage that hides it, which its reader has been told. */
  async pass(count: (chunks: Member['chunks']) => Member['chunks']): Promise<boolean> {
    const { hasDescriptor, packedSize } = this.#header;
    if (hasDescriptor) {
      await drain(count(this.#rest())).catch((error: unknown) => {
        if (!(error instanceof Damage && this.#isPassed)) throw error;
      });
      return this.#isPassed;
    }
    const left = this.#start + packedSize - this.#packed.offset;
    if (left < 0 || (this.#hasFailed && (await this.#packed.ahead()).length === 0)) return false;
    await drain(this.#packed.stream(left));
    return true;
  }

  async *#read(checksum: Checksum): AsyncGenerator<Uint8Array> {
    const [packed, header] = [this.#packed, this.#header];
    const isRefused = refusalOf(header) !== undefined;
    try {
      if (header.method === DEFLATED && !isRefused) yield* checksum.over(inflated(packed));
      else
        yield* checksum.over(
          header.hasDescriptor ? untilDescriptor(packed) : packed.stream(header.packedSize),
        );
      const isWide = header.isZip64 || Math.max(checksum.length, packed.offset - this.#start) >= 0xffffffff;
      const sum = header.hasDescriptor ? await readDescriptor(packed, isWide) : header.checksum;
      this.#isPassed = true;
      if (!isRefused && !checksum.matches(sum)) throw packed.damage('checksum');
    } catch (error) {
      this.#hasFailed = true;
      throw error;
    }
  }
}

/** The files of a zip. `count` sees the bytes that are unpacked only to find the end of a member. */
export async function* zipMembers(
  packed: PackedBytes,
  options: UnpackOptions,
  count: (chunks: Member['chunks']) => Member['chunks'],
): AsyncGenerator<ZipMember> {
  let [files, isDocument] = [0, false];
  for (let header = await readHeader(packed); header; header = await readHeader(packed)) {
    const { name, size } = header;
    const kind =
      name === 'mimetype' ? openDocumentKind(byteText(await packed.ahead(64), 0, 64)) : documentKind(name);
    if (kind && !(kind === 'XLSX' && options.isWorkbook)) throw new InputError(messages.document({ kind }));
    isDocument ||= isDocumentPart(name);
    const body = new Body(packed, header, options);
    if ((!isDocument || options.isWorkbook) && !isHidden(name)) {
      files++;
      yield { name, size, chunks: body.chunks() };
    }
    if (!(await body.pass(count))) return;
  }
  if (files === 0)
    throw new InputError(isDocument ? messages.document({ kind: 'Office Open XML' }) : messages.noFiles());
}
