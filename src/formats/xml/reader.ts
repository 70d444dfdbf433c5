import { ByteQueue, byteText } from '../bytes.ts';
import type { TextDecoding } from '../charsets/stream.ts';
import type { RecordEntry } from '../entry.ts';
import { isPlain } from '../iso2709/plain.ts';
import { mendRecord } from '../parsing/mend.ts';
import { TextReader } from '../text-reader.ts';
import { createXmlParser } from './read.ts';
import type { Repacked } from './repack.ts';
import { Repacker } from './repack.ts';
import { RepackedEntry, unpacked } from './repacked-entry.ts';

/** Bytes wait for the end of a record only up to this many. */
const MOST_WAITING = 256 * 1024;
const LONGEST_END_TAG = 70;

/** The place after the last end tag of a record that closes at `from` or later; 0 if there is none. */
function lastRecordEnd(xml: Uint8Array, from: number): number {
  for (let end = xml.length; end > from; end--) {
    if (xml[end - 1] !== 0x3e || xml[end - 3] !== 0x72) continue;
    if (/<\/(?:\w+:)?record>$/.test(byteText(xml, Math.max(0, end - LONGEST_END_TAG), end))) return end;
  }
  return 0;
}

/**
 * Reads XML. Where records in UTF-8 and in the usual spelling follow one another, they are repacked without being
 * decoded, which is twice as fast. All else goes to the parser, which is given text up to the end of a record.
 */
export class XmlReader extends TextReader {
  private readonly queue = new ByteQueue({ recycles: true });
  private readonly repacker = new Repacker();
  /**
   * The latest repacked record, whose XML is still at the head of the queue. The last of a run is left to the
   * parser, which knows whether the file is cut off after it.
   */
  private latest: { readonly record: Repacked; readonly length: number } | undefined;

  constructor(decoding: TextDecoding) {
    super('xml', createXmlParser(), decoding);
  }

  override async read(chunk: Uint8Array, isLast: boolean): Promise<RecordEntry[]> {
    const { queue } = this;
    queue.append(chunk);
    const end = lastRecordEnd(queue.bytes, queue.length - chunk.length);
    if (end === 0 && !isLast && queue.length < MOST_WAITING) return [];
    const rest = end === 0 ? 0 : queue.length - end;
    const canRepack = this.decoding.restsInUtf8 && this.parser.restingLine !== undefined;
    const entries = canRepack ? this.repack(queue.length - rest) : [];
    if (!isLast && this.latest?.length === queue.length - rest) return entries;
    this.latest = undefined;
    return entries.concat(await super.read(queue.take(queue.length - (isLast ? 0 : rest)), isLast));
  }

  private repack(end: number): RecordEntry[] {
    const { queue, repacker, parser } = this;
    const entries: RecordEntry[] = [];
    repacker.start(queue.bytes.subarray(this.latest?.length ?? 0, end));
    let [start, taken] = [0, 0];
    for (let record; (record = repacker.next()); start = record.end) {
      if (this.latest) {
        const line = (parser.restingLine ?? 0) + this.latest.record.linesBefore;
        for (const held of parser.skip?.(this.latest.record.lines) ?? []) entries.push(this.entry(held));
        entries.push(this.entryOf(this.latest.record, line));
        taken += this.latest.length;
      }
      this.latest = { record, length: record.end - start };
    }
    queue.take(taken);
    return entries;
  }

  private entryOf({ bytes, leader }: Repacked, line: number): RecordEntry {
    // The bytes have another leader, so this one is looked at apart.
    const isSound =
      /^[\d ]{5}.{5}[\d ]{7}...[\d ]{3}0$/.test(leader) && isPlain(bytes, { hasPlainText: true });
    if (isSound) return new RepackedEntry(++this.count, line, bytes, leader);
    const { record, findings } = mendRecord(unpacked(bytes, leader));
    return this.entry({ record, findings, line });
  }
}
