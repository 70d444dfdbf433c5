// Version 1 of the stored format knows an edit only by its record's index in the file, as release 1.0.0 split that
// file. This folder repeats that splitting, faults included. It must not follow the readers, nor import from them.

import type { Guess } from './decodings.ts';
import { decoderOf, detectUtf16, guessEncodings, isKnownLabel } from './decodings.ts';
import { splitIso2709 } from './iso2709.ts';
import { splitJson } from './json.ts';
import { lineCutter, splitLines } from './lines.ts';
import { ALEPH_LINE, MRK_LINE, alephOpening, mrkOpening, pastedOpenings } from './openings.ts';
import type { Splitter } from './splitter.ts';
import { Refused, Unsure, joined } from './splitter.ts';

const HEAD_BYTES = 16 * 1024;
/** The release read so much at a time, and lost the records of the piece in which it stopped. */
const PIECE_BYTES = 32 * 1024;
/** How far to look for the first letter outside ASCII, which may spare trying every encoding. */
const LOOKAHEAD_BYTES = 16 * 1024 * 1024;

const CONTAINER = /^(PK\x03\x04|\x1f\ufffd\x08|%PDF-|\{\\rtf|\ufffd\ufffd\x11)/;
const ISO_2709 = /\d{9}[\dA-Za-z]{3}\d{9}\x1e|\d{5}[a-z]{2}[ -~]{13}45[ -~]{2}[\dA-Za-z]{3}\d{9}/;
const XML_LINE =
  /^[ \t-]{0,200}<(?:\?xml\s|(?:[\w.-]+:)?(?:collection|record|leader|datafield|OAI-PMH)[\s>])/m;
const XML_LABEL = /^\s*<\?xml\s[^<>]*?encoding\s*=\s*["']([^"'<>]{1,40})["']/;

type TextFormat = 'xml' | 'json' | 'mrk' | 'aleph' | 'line';
type Pieces = AsyncGenerator<Uint8Array>;

function detectFormat(head: string): TextFormat | 'mrc' {
  if (CONTAINER.test(head)) throw new Refused();
  const isBinary = ISO_2709.test(head);
  if (isBinary && head.includes('\x1e')) return 'mrc';
  if (/^\s*(?:\[\s*)?(?:\{\s*["}]|\]\s*$)/.test(head)) return 'json';
  if (XML_LINE.test(head)) return 'xml';
  if (/^[ \t[{]{0,200}"(?:leader|fields)"\s*:/m.test(head)) return 'json';
  const classify = pastedOpenings();
  let [mrk, aleph, pasted] = [0, 0, 0];
  for (const line of lineCutter()(head, true)) {
    if (MRK_LINE.test(line.text)) mrk++;
    else if (ALEPH_LINE.test(line.text.slice(0, 80))) aleph++;
    else if (classify(line).proof) pasted++;
  }
  const hasFields = mrk + aleph + pasted > 0;
  if (/^\s*<[?!A-Za-z]/.test(head) && (/<[\w:]*subfield\s/.test(head) || !hasFields)) return 'xml';
  if (isBinary && !hasFields) return 'mrc';
  return aleph > Math.max(mrk, pasted) ? 'aleph' : mrk > pasted ? 'mrk' : 'line';
}

async function textSplitter(format: TextFormat): Promise<Splitter<string>> {
  if (format === 'xml') return (await import('./xml.ts')).splitXml();
  if (format === 'json') return splitJson();
  return splitLines(format === 'mrk' ? mrkOpening : format === 'aleph' ? alephOpening : pastedOpenings());
}

async function* piecesOf(chunks: AsyncIterable<Uint8Array>): Pieces {
  for await (const chunk of chunks)
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) yield chunk.subarray(at, at + PIECE_BYTES);
}

async function* fromUtf16(pieces: Pieces, encoding: string): Pieces {
  const [decoder, encoder] = [new TextDecoder(encoding), new TextEncoder()];
  for await (const piece of pieces) yield encoder.encode(decoder.decode(piece, { stream: true }));
  yield encoder.encode(decoder.decode());
}

/** The first bytes of a stream, at least `length` if it has so many, and the whole stream again. */
async function peek(pieces: Pieces, length: number): Promise<[Uint8Array, Pieces]> {
  const read: Uint8Array[] = [];
  for (let size = 0, next; size < length && !(next = await pieces.next()).done; size += next.value.length)
    read.push(next.value.slice());
  async function* again(): Pieces {
    yield* read.splice(0);
    yield* pieces;
  }
  return [joined(read), again()];
}

/** Splits a text in each of the encodings that it may have been read in, for as long as they agree. */
async function splitText(
  format: TextFormat,
  { encodings, held = [0, 0] }: Guess,
): Promise<Splitter<Uint8Array>> {
  const readings = await Promise.all(
    encodings.map(async (encoding) => ({ decode: decoderOf(encoding), split: await textSplitter(format) })),
  );
  let waiting: Uint8Array = new Uint8Array(0);
  let end = 0;
  return (piece, isLast) => {
    const bytes = joined([waiting, piece]);
    end += piece.length;
    const ready = bytes.length - (!isLast && end > held[0] && end < held[1] ? end - held[0] : 0);
    waiting = bytes.subarray(ready);
    try {
      const splits = readings.map(({ decode, split }) =>
        split(decode(bytes.subarray(0, ready), isLast), isLast),
      );
      if (new Set(splits.map(String)).size > 1) throw new Unsure();
      return splits[0] ?? [];
    } catch (error) {
      // How much had been decoded when the release stopped is known only for UTF-8.
      throw error instanceof Refused && String(encodings) !== 'utf-8' ? new Unsure() : error;
    }
  };
}

async function findStarts(input: Pieces, given: string | undefined, starts: number[]): Promise<void> {
  let [ahead, pieces] = await peek(input, LOOKAHEAD_BYTES);
  let encoding = given ?? detectUtf16(ahead);
  if (encoding?.startsWith('utf-16')) {
    [ahead, pieces] = await peek(fromUtf16(pieces, encoding), LOOKAHEAD_BYTES);
    encoding = 'utf-8';
  }
  const head = new TextDecoder().decode(ahead.subarray(0, HEAD_BYTES));
  const format = detectFormat(head);
  const mark = format !== 'mrc' && ahead[0] === 0xef && ahead[1] === 0xbb && ahead[2] === 0xbf ? 3 : 0;
  let split = splitIso2709();
  if (format !== 'mrc') {
    const guess = encoding
      ? { encodings: [encoding] }
      : guessEncodings(ahead.subarray(mark), ahead.length < LOOKAHEAD_BYTES);
    if (guess.encodings.length > 1 && !isKnownLabel(XML_LABEL.exec(head)?.[1] ?? 'utf-8')) throw new Unsure();
    split = await splitText(format, guess);
  }
  let skip = mark;
  for await (const piece of pieces) {
    for (const start of split(piece.subarray(skip), false)) starts.push(start);
    skip = Math.max(0, skip - piece.length);
  }
  for (const start of split(new Uint8Array(0), true)) starts.push(start);
}

/**
 * Where each entry of an input began for release 1.0.0, readable or not: its offset in ISO 2709, otherwise its line.
 * Several XML or JSON entries may share a line. Where the release stopped reading, these are the entries that it had
 * delivered, provided that the chunks are a multiple of 32 KB long. Undefined if the starts cannot be told for sure.
 * `encoding` is the one that the user chose; the release read a paste as `utf-8`.
 */
export async function recordStarts(
  chunks: AsyncIterable<Uint8Array>,
  encoding?: string,
): Promise<number[] | undefined> {
  const pieces = piecesOf(chunks);
  const starts: number[] = [];
  try {
    await findStarts(pieces, encoding, starts);
  } catch (error) {
    if (error instanceof Unsure) return undefined;
    if (!(error instanceof Refused)) throw error;
  } finally {
    await pieces.return(undefined);
  }
  return starts;
}
