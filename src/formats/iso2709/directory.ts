import type { Finding } from '../../record/index.ts';
import { LEADER_LENGTH, LEADER_TAG, defineMessages } from '../../record/index.ts';
import { notice, warning } from '../report.ts';
import {
  ENTRY_LENGTH,
  FIELD_END,
  RECORD_END,
  baseAddress,
  fieldLength,
  fieldStart,
  numberAt,
  tagAt,
} from './layout.ts';

const messages = defineMessages({
  recordLength: {
    en: 'The leader gave a wrong record length; the record has {length} bytes.',
    cs: 'Návěští uvádělo chybnou délku záznamu; ve skutečnosti má {#length} bajtů.',
  },
  baseAddress: {
    en: 'The leader gave a wrong base address of data; the fields start at byte {base}.',
    cs: 'Návěští uvádělo chybnou bázovou adresu údajů; pole začínají na bajtu {base}.',
  },
  recordTerminator: {
    en: 'The record terminator was missing.',
    cs: 'Chyběl znak konce záznamu.',
  },
  directory: {
    en: 'The lengths and positions in the directory did not match the data; the fields were recovered from their terminators.',
    cs: 'Délky a pozice v adresáři neodpovídaly údajům; pole byla obnovena podle znaků konce pole.',
  },
  fieldTerminator: {
    en: 'A field terminator was missing or misplaced; the fields were recovered from the directory.',
    cs: 'Znak konce pole chyběl nebo nebyl na svém místě; pole byla obnovena podle adresáře.',
  },
  cutOff: {
    en: 'The record is cut off in or after field {tag}. Fields lost: {lost}.',
    cs: 'Záznam je useknutý v poli {tag} nebo za ním. Ztracená pole: {lost}.',
  },
  lastFieldCut: {
    en: 'The record is cut off in its last field, {tag}.',
    cs: 'Záznam je useknutý ve svém posledním poli {tag}.',
  },
  untagged: {
    en: 'The directory has no entry for this field, so its tag is unknown. Give it its tag, or delete it.',
    cs: 'Adresář nemá pro toto pole položku, a jeho tag proto není znám. Doplňte tag, nebo pole odstraňte.',
  },
});

const UNKNOWN_TAG = '???';

/** A field's bytes, without its terminator. */
interface Span {
  readonly start: number;
  readonly end: number;
}

export interface TaggedSpan extends Span {
  readonly tag: string;
}

interface DirectoryEntry {
  readonly tag: string;
  /** NaN where the digits are damaged. */
  readonly length: number;
  readonly start: number;
}

export interface Structure {
  readonly leaderEnd: number;
  readonly fields: readonly TaggedSpan[];
  readonly findings: readonly Finding[];
}

function entryAt(bytes: Uint8Array, at: number): DirectoryEntry {
  return { tag: tagAt(bytes, at), length: fieldLength(bytes, at), start: fieldStart(bytes, at) };
}

function entriesIn(bytes: Uint8Array, start: number, end: number): DirectoryEntry[] {
  const count = Math.max(0, Math.floor((end - start) / ENTRY_LENGTH));
  return Array.from({ length: count }, (_, index) => entryAt(bytes, start + index * ENTRY_LENGTH));
}

function isWhole({ length, start }: DirectoryEntry): boolean {
  return length > 0 && start >= 0;
}

/**
 * Finds the directory and the start of the data: by the leader's base address if the bytes agree with it, and
 * otherwise by the first field terminator.
 */
function findDirectory(bytes: Uint8Array): { start: number; end: number; base: number } | undefined {
  const terminator = bytes.indexOf(FIELD_END, ENTRY_LENGTH);
  if (terminator < 0) return undefined;
  const start = LEADER_LENGTH;
  const end = baseAddress(bytes) - 1;
  if (end > start && end < bytes.length && (end - start) % ENTRY_LENGTH === 0) {
    const entries = entriesIn(bytes, start, end);
    const isMostlyWhole = entries.filter(isWhole).length >= entries.length - 1;
    if (bytes[end] === FIELD_END && (terminator === end || isMostlyWhole))
      return { start, end, base: end + 1 };
    // The directory's own terminator was overwritten or dropped, so the first one found ends a field.
    const base = terminator + 1 - (entries.find((entry) => entry.start === 0)?.length ?? NaN);
    if (isMostlyWhole && (base === end || base === end + 1)) return { start, end, base };
  }
  // The leader may have the wrong length, so the directory is taken to start at the entry whose field is at
  // position 0.
  const phase = terminator % ENTRY_LENGTH;
  const found = [phase + 24, phase + 12, phase].find((at) => at < terminator && fieldStart(bytes, at) === 0);
  return { start: found ?? Math.min(start, terminator), end: terminator, base: terminator + 1 };
}

function splitAtTerminators(bytes: Uint8Array, base: number, end: number): Span[] {
  const spans: Span[] = [];
  for (let start = base; start < end;) {
    const terminator = bytes.indexOf(FIELD_END, start);
    spans.push({ start, end: terminator < 0 ? end : terminator });
    start = terminator < 0 ? end : terminator + 1;
  }
  return spans;
}

/**
 * The entries in the order of their data. A directory may list fields in another order; that is accepted only
 * if its positions and lengths add up exactly.
 */
function inDataOrder(entries: readonly DirectoryEntry[]): readonly DirectoryEntry[] {
  const sorted = entries.toSorted((a, b) => a.start - b.start);
  let position = 0;
  return sorted.every(({ start, length }) => start === (position += length) - length) ? sorted : entries;
}

/**
 * For a directory in which bytes were lost or added. Entries are matched to fields from both ends, for as
 * long as their lengths agree.
 */
function matchFromEnds(bytes: Uint8Array, start: number, end: number, spans: readonly Span[]): TaggedSpan[] {
  const fields = spans.map((span) => ({ ...span, tag: UNKNOWN_TAG }));
  const claim = (field: (typeof fields)[number] | undefined, at: number): boolean => {
    if (field?.tag !== UNKNOWN_TAG || at < start || at + ENTRY_LENGTH > end) return false;
    if (fieldLength(bytes, at) !== field.end - field.start + 1) return false;
    field.tag = tagAt(bytes, at);
    return true;
  };
  for (let index = 0; claim(fields[index], start + index * ENTRY_LENGTH); index++);
  for (let index = 1; claim(fields.at(-index), end - index * ENTRY_LENGTH); index++);
  return fields;
}

/**
 * For a record with more or fewer field terminators than directory entries. An entry's length is used if a
 * terminator stands where this field, or the next one, should end.
 */
function walkEntries(
  bytes: Uint8Array,
  entries: readonly DirectoryEntry[],
  base: number,
  end: number,
): TaggedSpan[] {
  const fields: TaggedSpan[] = [];
  const endsAt = (at: number): boolean => bytes[at] === FIELD_END || at === end;
  let start = base;
  for (const [index, { tag, length }] of entries.entries()) {
    if (start >= end) break;
    const declared = start + length - 1;
    const following = entries[index + 1]?.length ?? 1;
    const terminator = bytes.indexOf(FIELD_END, start);
    let stop = terminator < 0 ? end : terminator;
    let next = stop + 1;
    if (declared >= start && declared <= end) {
      const isOverrun = stop > declared;
      if (endsAt(declared) || (isOverrun && endsAt(declared + following)))
        [stop, next] = [declared, declared + 1];
      else if (isOverrun && endsAt(declared + following - 1)) [stop, next] = [declared, declared];
    }
    fields.push({ tag, start, end: stop });
    start = next;
  }
  const rest = splitAtTerminators(bytes, start, end).filter((span) => span.end > span.start);
  return [...fields, ...rest.map((span) => ({ ...span, tag: UNKNOWN_TAG }))];
}

function lossWarnings(
  entries: readonly DirectoryEntry[],
  fields: readonly TaggedSpan[],
  isOpen: boolean,
): Finding[] {
  const field = fields.length - 1;
  const { tag = '', start = 0, end = 0 } = fields[field] ?? {};
  const lost = entries.slice(fields.length).map((entry) => entry.tag);
  if (lost.length > 0) {
    return [warning('record-cut-off', messages.cutOff({ tag, lost: lost.join(', ') }), { tag, field })];
  }
  const isShort = isOpen && end - start + 1 < (entries[field]?.length ?? 0);
  return isShort ? [warning('record-cut-off', messages.lastFieldCut({ tag }), { tag, field })] : [];
}

function dataEnd(bytes: Uint8Array): number {
  const last = bytes.lastIndexOf(FIELD_END) + 1;
  const isBlank = bytes.subarray(last).every((byte) => byte <= 0x20);
  return isBlank ? last : bytes.at(-1) === RECORD_END ? bytes.length - 1 : bytes.length;
}

/** Finds the fields of a record whose leader, directory or terminators may be wrong. */
export function recoverStructure(bytes: Uint8Array): Structure | undefined {
  const directory = findDirectory(bytes);
  if (!directory) return undefined;
  const { base } = directory;
  const end = dataEnd(bytes);
  const spans = splitAtTerminators(bytes, base, end);
  const listed = entriesIn(bytes, directory.start, directory.end);
  if (spans.length === 0 || !listed.some(isWhole)) return undefined;
  const entries = inDataOrder(listed);
  const findings: Finding[] = [];
  let fields: TaggedSpan[];
  if ((directory.end - directory.start) % ENTRY_LENGTH !== 0) {
    fields = matchFromEnds(bytes, directory.start, directory.end, spans);
    findings.push(notice('directory-rebuilt', messages.directory()));
  } else if (spans.length === entries.length) {
    const spanOf = new Map(entries.map((entry, index) => [entry, spans[index] ?? { start: 0, end: 0 }]));
    fields = listed.map((entry) => ({ start: 0, end: 0, ...spanOf.get(entry), tag: entry.tag }));
    const isRight = (entry: DirectoryEntry, index: number): boolean =>
      fields[index]?.start === base + entry.start &&
      fields[index].end === base + entry.start + entry.length - 1;
    findings.push(...lossWarnings(entries, fields, bytes[end - 1] !== FIELD_END));
    if (findings.length === 0 && !listed.every(isRight)) {
      findings.push(notice('directory-rebuilt', messages.directory()));
    } else if (
      findings.length === 0 &&
      (bytes[end - 1] !== FIELD_END || bytes[directory.end] !== FIELD_END)
    ) {
      findings.push(notice('field-terminator', messages.fieldTerminator()));
    }
  } else {
    fields = walkEntries(bytes, entries, base, end);
    findings.push(...lossWarnings(entries, fields, false));
    if (findings.length === 0) findings.push(notice('field-terminator', messages.fieldTerminator()));
  }
  fields.forEach(({ tag }, field) => {
    if (tag === UNKNOWN_TAG) findings.push(warning('field-without-tag', messages.untagged(), { tag, field }));
  });
  if (!findings.some(({ rule }) => rule === 'record-cut-off')) findings.push(...frameNotices(bytes, base));
  return { leaderEnd: directory.start, fields, findings };
}

function frameNotices(bytes: Uint8Array, base: number): Finding[] {
  const findings: Finding[] = [];
  if (bytes.at(-1) !== RECORD_END) findings.push(notice('record-terminator', messages.recordTerminator()));
  else if (numberAt(bytes, 0, 5) !== bytes.length) {
    const message = messages.recordLength({ length: bytes.length });
    findings.push(notice('record-length', message, { tag: LEADER_TAG, start: 0, end: 4 }));
  }
  if (baseAddress(bytes) !== base) {
    findings.push(
      notice('base-address', messages.baseAddress({ base }), { tag: LEADER_TAG, start: 12, end: 16 }),
    );
  }
  return findings;
}
