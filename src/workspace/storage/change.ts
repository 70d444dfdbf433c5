// The stored form of what happened to one record, which every later release must still read:
// see docs/architecture.md.

/** Names a record in its file's bytes, whichever reader splits them. */
export interface Anchor {
  /** Its first byte in ISO 2709, its first line in any other format. */
  readonly start: number;
  /** Where the next record starts. 0 when that is unknown, or when records share a line. */
  readonly end: number;
  /** A fingerprint of its text; 0 when that is unknown. */
  readonly print: number;
}

export interface ChangeParts {
  /** Differs from one change of the record to the next, and comes back with undo. */
  readonly version: number;
  /** When the user last changed what the record says, as 005 has it. Release 1.0.0 kept no time. */
  readonly time?: string;
  /** The record was made here, and not opened or pasted. */
  readonly isNew?: boolean;
  /** For a record of the file's bytes. */
  readonly anchor?: Anchor;
  /** For a record that was added to the file: packed as it came, or its ISO 2709 as a JSON string. */
  readonly original?: string;
  /** The packed record, or `DELETED`. */
  readonly edited?: string;
}

export const DELETED = '-';

/**
 * One line of UTF-8: a record's id and its `ChangeParts`, parted by tabs. The id alone says that the record
 * is untouched. Bytes stay off the JavaScript heap, and many changes joined together cross to a worker quickly.
 */
export type Change = Uint8Array;

/** Changes, one after another. */
export type Changes = Uint8Array;

const [TAB, LINE_FEED, MINUS, ZERO] = [0x09, 0x0a, 0x2d, 0x30];
/** The id, the version with its time, and the anchor fit in this many bytes. */
const HEAD_BYTES = 100;
const NEW = 'new';
const encoder = new TextEncoder();
const decoder = new TextDecoder();

export function newVersion(): number {
  return 1 + Math.floor(Math.random() * 2 ** 48);
}

export function writeChange(id: number, parts: ChangeParts | undefined): Change {
  if (!parts || (parts.original === undefined && parts.edited === undefined))
    return encoder.encode(`${id}\n`);
  const { version, time = '', isNew, anchor, original = '', edited = '' } = parts;
  const place = anchor ? `${anchor.start},${anchor.end},${anchor.print}` : '';
  const head = isNew ? `${version},${time},${NEW}` : time ? `${version},${time}` : version;
  return encoder.encode(`${id}\t${head}\t${place}\t${original}\t${edited}\n`);
}

export function untouched(id: number): Change {
  return writeChange(id, undefined);
}

function parseAnchor(text: string | undefined): Anchor | undefined {
  if (!text) return undefined;
  const [start = 0, end = 0, print = 0] = text.split(',').map(Number);
  return { start, end, print };
}

type Head = Pick<ChangeParts, 'version' | 'time' | 'isNew'>;

function parseHead(text: string): Head {
  const [version, time, mark] = text.split(',');
  return { version: Number(version), time: time || undefined, isNew: mark === NEW || undefined };
}

export function readChange(change: Change): ChangeParts {
  const [, head = '', anchor, original, edited] = decoder.decode(change.subarray(0, -1)).split('\t');
  return {
    ...parseHead(head),
    anchor: parseAnchor(anchor),
    original: original || undefined,
    edited: edited || undefined,
  };
}

// The following read one part without decoding the record.

function numberAt(change: Change, start: number): number {
  let number = 0;
  for (let at = start; (change[at] ?? 0) >= ZERO; at += 1) number = number * 10 + ((change[at] ?? 0) - ZERO);
  return number;
}

export function idOf(change: Change): number {
  return numberAt(change, 0);
}

export function versionOf(change: Change | undefined): number {
  return change ? numberAt(change, change.indexOf(TAB) + 1) : 0;
}

export function anchorOf(change: Change): Anchor | undefined {
  return parseAnchor(decoder.decode(change.subarray(0, HEAD_BYTES)).split('\t')[2]);
}

export function headOf(change: Change | undefined): Head {
  return parseHead(decoder.decode(change?.subarray(0, HEAD_BYTES)).split('\t')[1] ?? '');
}

export function isUntouched(change: Change): boolean {
  return !change.includes(TAB);
}

export function isDeleted(change: Change | undefined): boolean {
  return change?.at(-2) === MINUS;
}

/** False for a record that was only added. */
export function isEditedOrDeleted(change: Change): boolean {
  return change.at(-2) !== TAB;
}

export function* eachChange(lists: readonly Changes[] = []): Generator<Change> {
  for (const list of lists) {
    for (let start = 0, end = list.indexOf(LINE_FEED); end >= 0; end = list.indexOf(LINE_FEED, start)) {
      yield list.subarray(start, end + 1);
      start = end + 1;
    }
  }
}

const CHANGES_IN_A_LIST = 500;

export function joinChanges(changes: readonly Change[]): Changes[] {
  const lists: Changes[] = [];
  for (let first = 0; first < changes.length; first += CHANGES_IN_A_LIST) {
    const some = changes.slice(first, first + CHANGES_IN_A_LIST);
    const list = new Uint8Array(some.reduce((sum, { length }) => sum + length, 0));
    let end = 0;
    for (const change of some) list.set(change, (end += change.length) - change.length);
    lists.push(list);
  }
  return lists;
}
