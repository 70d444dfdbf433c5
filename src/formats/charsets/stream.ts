import { InputError, defineMessages } from '../../record/index.ts';
import { ByteQueue, decodeUtf8, encodeUtf8 } from '../bytes.ts';
import type { Encoding } from '../entry.ts';
import { ENCODINGS } from '../entry.ts';
import { LIMITS } from '../limits.ts';
import type { ByteEncoding } from './decoder.ts';
import { loadDecoder } from './decoder.ts';
import type { Certainty } from './guess.ts';
import { guessEncoding } from './guess.ts';
import { ESCAPE } from './marc8.ts';
import { UNDECODABLE } from './tables.ts';
import { countUtf8, wholeCharacters } from './utf8.ts';

const messages = defineMessages({
  unknownEncoding: {
    en: 'Line 1 declares the encoding {name}, which Lístek does not read. Save the file in UTF-8, or choose its encoding.',
    cs: 'Řádek 1 uvádí kódování {name}, které Lístek nečte. Uložte soubor v UTF-8, nebo jeho kódování zvolte.',
  },
});

/** Counted from the first byte outside ASCII. UTF-8 shows in the short sample; a code page needs the long one. */
const SHORT_SAMPLE = 1024;
const LONG_SAMPLE = 64 * 1024;

/** UTF-16 by its byte order mark, or by the zero that is half of every ASCII character. */
export function detectUtf16(head: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(head.length >> 1, 512);
  let balance = 0;
  for (let at = 0; at < 2 * pairs; at += 2) balance += Number(head[at + 1] === 0) - Number(head[at] === 0);
  return Math.abs(balance) <= Math.max(2, pairs / 3) ? undefined : balance > 0 ? 'utf-16le' : 'utf-16be';
}

export async function* utf16ToUtf8(
  chunks: AsyncIterable<Uint8Array>,
  encoding: 'utf-16le' | 'utf-16be',
): AsyncGenerator<Uint8Array> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield encodeUtf8(decoder.decode(chunk, { stream: true }));
  yield encodeUtf8(decoder.decode());
}

/** The encoding that a label such as `cp1250` or `latin2` stands for. */
function encodingNamed(label: string): Encoding | undefined {
  const bare = (name: string): string => name.toLowerCase().replace(/^ibm/, 'cp').replace(/[-_ ]/g, '');
  const known = (name: string): Encoding | undefined => ENCODINGS.find((each) => bare(each) === bare(name));
  if (/^(keybcs2|cp895)$/.test(bare(label))) return 'kamenicky';
  try {
    return known(label) ?? known(new TextDecoder(label).encoding);
  } catch {
    return undefined;
  }
}

function asciiLength(bytes: Uint8Array): number {
  let at = 0;
  while (at < bytes.length && (bytes[at] ?? 0) < 0x80 && bytes[at] !== ESCAPE) at++;
  return at;
}

/** Decodes a text that arrives in chunks. The encoding is settled where the text first leaves ASCII. */
export class TextDecoding {
  encoding: ByteEncoding | undefined;
  certainty: Certainty = 'known';
  hasUndecodable = false;
  private readonly queue = new ByteQueue();
  private readonly label: string | undefined;
  private wanted = 0;

  /** `label` is the encoding that the text itself declares. */
  constructor(given: ByteEncoding | undefined, label: string | undefined) {
    this.encoding = given;
    this.label = label;
  }

  /** Whether the text is known to be UTF-8, and no bytes wait for others. */
  get restsInUtf8(): boolean {
    return this.encoding === 'utf-8' && this.queue.length === 0;
  }

  async decode(chunk: Uint8Array, isLast: boolean): Promise<string> {
    const { queue } = this;
    queue.append(chunk);
    if (queue.length < this.wanted && !isLast) return '';
    let text = '';
    if (!this.encoding) {
      text = decodeUtf8(queue.take(asciiLength(queue.bytes)));
      this.encoding = await this.settle(queue.bytes, isLast);
    }
    if (this.encoding) {
      const bytes = queue.take(isLast ? queue.length : this.decodableLength(queue.bytes));
      text += (await loadDecoder(this.encoding, bytes))(bytes);
      this.hasUndecodable ||= text.includes(UNDECODABLE);
      this.wanted = 2 * queue.length;
    }
    return text;
  }

  private async settle(bytes: Uint8Array, isLast: boolean): Promise<ByteEncoding | undefined> {
    const sample = (length: number): Uint8Array => {
      const start = bytes.subarray(0, length);
      return bytes.length < length ? start : start.subarray(0, wholeCharacters(start));
    };
    this.wanted = bytes.length === 0 ? 0 : SHORT_SAMPLE;
    if (bytes.length === 0 || (bytes.length < SHORT_SAMPLE && !isLast)) return undefined;
    const { valid, invalid } = countUtf8(sample(SHORT_SAMPLE));
    if (valid > 1 && invalid === 0) return 'utf-8';
    this.wanted = LONG_SAMPLE;
    if (bytes.length < LONG_SAMPLE && !isLast) return undefined;
    const named = this.label === undefined ? undefined : encodingNamed(this.label);
    const declared = named === 'utf-16le' || named === 'utf-16be' ? undefined : named;
    const { encoding, certainty } = await guessEncoding(sample(LONG_SAMPLE), { declared });
    if (this.label !== undefined && !named && encoding !== 'utf-8') {
      throw new InputError(messages.unknownEncoding({ name: this.label }));
    }
    // Unlike the code in a record, which is often a default, a file's declaration is written by what encoded it.
    this.certainty = certainty === 'guessed' && encoding === declared ? 'known' : certainty;
    return encoding;
  }

  /**
   * How many of the bytes can be decoded now. A diacritic needs the letter after it, and an escape sequence
   * applies to the end of its line, so the rest waits for the next chunk.
   */
  private decodableLength(bytes: Uint8Array): number {
    if (this.encoding === 'utf-8') return wholeCharacters(bytes);
    if (this.encoding !== 'marc-8' && this.encoding !== 'iso-5426') return bytes.length;
    const lines = Math.max(bytes.lastIndexOf(0x0a), bytes.lastIndexOf(0x0d)) + 1;
    return bytes.length - lines > LIMITS.recordBytes ? bytes.lastIndexOf(0x3e) + 1 || bytes.length : lines;
  }
}
