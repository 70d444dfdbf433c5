import type { Finding } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';
import type { RecordEntry } from '../entry.ts';
import type { Iso2709Reader } from '../iso2709/read.ts';
import { mendRecord } from '../parsing/mend.ts';
import { excerpt, unreadable } from '../report.ts';
import type { IsisFrame } from './split.ts';
import { IsisSplitter } from './split.ts';
import { bytesOfText, hasLeader, standardize } from './standard.ts';

const messages = defineMessages({
  noIsisRecord: {
    en: 'It is no CDS/ISIS record, or its directory does not fit its fields: “{text}”.',
    cs: 'Není to záznam CDS/ISIS, nebo jeho adresář neodpovídá polím: „{text}“.',
  },
});

interface Waiting {
  readonly frame: IsisFrame;
  readonly findings: readonly Finding[];
  /** Where the record ends in the standard stream. */
  readonly end: number;
}

/** Reads a CDS/ISIS export by way of standard ISO 2709, whose reader finds the encoding. */
export class IsisReader {
  private readonly splitter = new IsisSplitter();
  private readonly standard: Iso2709Reader;
  /** The records that the standard reader has not given back yet, and the unreadable ones among them. */
  private waiting: Waiting[] = [];
  private length = 0;
  private count = 0;

  constructor(standard: Iso2709Reader) {
    this.standard = standard;
  }

  async read(chunk: Uint8Array, isLast: boolean): Promise<RecordEntry[]> {
    let stream = '';
    for (const frame of this.splitter.split(chunk, isLast)) {
      const { text, findings } = frame.fields.length > 0 ? standardize(frame) : { text: '', findings: [] };
      stream += text;
      this.waiting.push({ frame, findings, end: (this.length += text.length) });
    }
    const read = this.length > 0 ? await this.standard.read(bytesOfText(stream), isLast) : [];
    const entries: RecordEntry[] = [];
    let next = 0;
    let done = 0;
    for (const waiting of this.waiting) {
      const first = next;
      while ((read[next]?.offset ?? Infinity) < waiting.end) next++;
      if (next === first && waiting.frame.fields.length > 0 && !isLast) break;
      entries.push(this.entry(waiting, next === first + 1 ? read[first] : undefined));
      done++;
    }
    this.waiting = this.waiting.slice(done);
    return entries;
  }

  private entry({ frame, findings }: Waiting, read: RecordEntry | undefined): RecordEntry {
    const { offset, source } = frame;
    const place = {
      number: ++this.count,
      format: 'mrc',
      verbatim: false,
      bytes: bytesOfText(source),
      offset,
    } as const;
    if (!read?.record) {
      const reason = unreadable(messages.noIsisRecord({ text: excerpt(source) }), { offset });
      return { ...place, record: undefined, findings: [reason], encoding: 'utf-8' };
    }
    const led = hasLeader(frame)
      ? { record: read.record, findings: [] }
      : mendRecord({ ...read.record, leader: '' });
    return {
      ...place,
      record: led.record,
      findings: [...findings, ...led.findings, ...read.findings],
      encoding: read.encoding,
    };
  }
}
