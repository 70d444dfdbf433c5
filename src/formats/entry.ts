import type { Finding, MarcRecord } from '../record/index.ts';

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

/** Each is detected from the content unless given. */
export interface ReadOptions {
  readonly format?: Format;
  readonly encoding?: Encoding;
}

/** One record of an input, readable or not. */
export interface RecordEntry {
  /** Its place in the input, from 1. */
  readonly number: number;
  /** Undefined when nothing could be recovered; `findings` then holds an error with the place and the reason. */
  readonly record: MarcRecord | undefined;
  /** The repairs made while reading. */
  readonly findings: readonly Finding[];
  readonly format: Format;
  readonly encoding: Encoding;
  /** True for UTF-8 ISO 2709 that needed no repair: `bytes` can be written out as they are. */
  readonly verbatim: boolean;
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
  end(): ParsedRecord[];
}
