import { InputError } from '../record/index.ts';
import { encodeUtf8 } from './bytes.ts';
import { isAscii } from './charsets/declaration.ts';
import { conversionNotice, undecodableWarnings } from './charsets/notices.ts';
import type { TextDecoding } from './charsets/stream.ts';
import type { Format, ParsedRecord, RecordEntry, TextParser } from './entry.ts';
import { ReadingStopped } from './parsing/segments.ts';

export interface Reader {
  /** Set once a limit has ended the reading. The last `read` gave the records before that place. */
  readonly stoppedBy?: InputError;
  read(chunk: Uint8Array, isLast: boolean): Promise<RecordEntry[]>;
}

/** Reads a format that is text: decodes it, parses it, and says on each record what decoding did. */
export class TextReader implements Reader {
  private readonly format: Format;
  protected readonly parser: TextParser;
  protected readonly decoding: TextDecoding;
  protected count = 0;
  stoppedBy?: InputError;

  constructor(format: Format, parser: TextParser, decoding: TextDecoding) {
    this.format = format;
    this.parser = parser;
    this.decoding = decoding;
  }

  async read(chunk: Uint8Array, isLast: boolean): Promise<RecordEntry[]> {
    const text = await this.decoding.decode(chunk, isLast);
    await this.parser.prepare?.(text);
    let parsed: ParsedRecord[] = [];
    try {
      parsed = this.parser.push(text);
      if (isLast) parsed = [...parsed, ...this.parser.end()];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.stoppedBy = error;
      if (error instanceof ReadingStopped) parsed = [...parsed, ...error.before];
    }
    return parsed.map((each) => this.entry(each));
  }

  protected entry({ record, findings, line, text }: ParsedRecord): RecordEntry {
    const { format, decoding } = this;
    const number = ++this.count;
    let { encoding = 'utf-8' } = decoding;
    if (!record) {
      const bytes = encodeUtf8(text ?? '');
      return { number, record, findings, format, encoding: 'utf-8', verbatim: false, bytes, line };
    }
    if (encoding !== 'utf-8' && isAscii(record)) encoding = 'utf-8';
    if (encoding !== 'utf-8') findings = [...findings, conversionNotice(encoding, decoding.certainty)];
    if (decoding.hasUndecodable) findings = [...findings, ...undecodableWarnings(record, encoding)];
    return { number, record, findings, format, encoding, verbatim: false, line };
  }
}
