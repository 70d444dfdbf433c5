import type { Finding, MarcRecord, Message } from '../record/index.ts';

export const FORMATS = ['mrc', 'xml', 'mrk', 'aleph', 'line', 'json'] as const;
export type Format = (typeof FORMATS)[number];

export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'marc-8',
  'iso-5426',
  'windows-1250',
  'iso-8859-2',
  'cp852',
  'kamenicky',
  'windows-1251',
  'cp866',
  'koi8-r',
  'windows-1252',
  'cp850',
  'windows-1253',
  'windows-1257',
] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** Is given an input that has turned out to be a table, and the encoding that was named for it. */
export type TableReader = (
  chunks: AsyncGenerator<Uint8Array>,
  encoding: Encoding | undefined,
) => AsyncIterable<RecordEntry[]>;

/** Each is detected from the content unless given. */
export interface ReadOptions {
  readonly format?: Format;
  readonly encoding?: Encoding;
  /** The most that an archive may unpack to in all. */
  readonly unpackedBytes?: number;
  /** The size of the input, if known, by which an archive that would pass the limit is refused early. */
  readonly packedBytes?: number;
  /** Hears of a member of a zip that cannot be read, which is otherwise listed as an unreadable record. */
  readonly onRefused?: (reason: Message, member: string | undefined) => void;
  /** Makes the records of a table. Without it, no input is taken for one. */
  readonly tables?: TableReader;
  /** Hands the input to `tables` without asking whether it looks like a table. */
  readonly isTable?: boolean;
}

/** One record of an input, readable or not. */
export interface RecordEntry {
  /** Its place in the input, from 1. */
  readonly number: number;
  /** The file in a zip that holds it. `number`, `offset` and `line` then count within that file. */
  readonly member?: string;
  /** Undefined when nothing could be recovered; `findings` then holds an error with the place and the reason. */
  readonly record: MarcRecord | undefined;
  /** The repairs made while reading. */
  readonly findings: readonly Finding[];
  readonly format: Format;
  readonly encoding: Encoding;
  /** True for UTF-8 ISO 2709 that needed no repair: `bytes` can be written out as they are. */
  readonly verbatim: boolean;
  /** Set for ISO 2709 in a legacy encoding that needed no repair: `parseLegacy` reads `bytes` again. */
  readonly isSoundLegacy?: true;
  /** What the input held; always there for a verbatim or an unreadable record. */
  readonly bytes?: Uint8Array;
  /** ISO 2709 only: where `bytes` start in the input. */
  readonly offset?: number;
  /** Text formats only: the line on which the record starts, from 1. */
  readonly line?: number;
}

/** What a parser of decoded text gives; the stream adds number, format and encoding. */
export interface ParsedRecord {
  readonly record: MarcRecord | undefined;
  readonly findings: readonly Finding[];
  readonly line: number;
  /** The text of an unreadable record. */
  readonly text?: string;
}

/**
 * A parser of decoded text, which may arrive cut at any point. `end` throws an InputError if it held no
 * record.
 */
export interface TextParser {
  /** Loads the character tables that a piece calls for. To be awaited before the piece is pushed. */
  prepare?(text: string): Promise<void>;
  push(text: string): ParsedRecord[];
  /** Set when it has read all its text and that ended with a record: the line on which it did. */
  readonly restingLine?: number;
  /** While it rests, moves past lines whose records were read in another way. Gives the records that it held back. */
  skip?(lines: number): ParsedRecord[];
  end(): ParsedRecord[];
}
