import flavours from '../../../fieldspecs/flavours.json';
import type { MarcRecord, Message } from '../../record/index.ts';
import { InputError, LANGUAGES, LEADER_TAG, defineMessages, formatMessage } from '../../record/index.ts';
import type { RecordEntry } from '../entry.ts';
import { foreignFormat } from './foreign.ts';

const messages = defineMessages({
  foreign: {
    en: 'This seems to be {name}, not MARC records. {reason}',
    cs: 'Zřejmě nejde o záznamy MARC; vstup vypadá jako {name}. {reason}',
  },
  mostlySkipped: {
    en: 'Only {percent}% of the text can be read as MARC fields, the first on line {line}, so it was not opened. If there is a record in it, copy just that.',
    cs: 'Jako pole MARC lze přečíst jen {percent} % textu, první na řádku {line}, a proto nebyl otevřen. Je-li v něm záznam, zkopírujte jen ten.',
  },
  noRecord: {
    en: 'Lines start with numbers from line {line} on, but they make no record: there is no leader, title, heading or subfield code.',
    cs: 'Od řádku {line} začínají řádky čísly, ale netvoří záznam: chybí návěští, název, záhlaví i kódy podpolí.',
  },
});

/** After this many bytes, the next record settles whether the text is records. */
const ENOUGH_BYTES = 256 * 1024;
/** A catalogue's page around a record, menus and all, has fewer letters than this. */
const PAGE_LETTERS = 10_000;
/** A few fields may be pasted on their own, whatever they are. */
const FEW_FIELDS = 4;

function isLetter(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
}

/** With the leader, the tags and the codes, as the input has those too. */
function lettersIn({ leader, fields }: MarcRecord): number {
  let [text, count] = [LEADER_TAG + leader, 0];
  for (const field of fields) {
    text += field.tag;
    text +=
      field.kind === 'control'
        ? field.value
        : field.subfields.map(({ code, value }) => code + value).join('');
  }
  for (let at = 0; at < text.length; at++) if (isLetter(text.charCodeAt(at))) count++;
  return count;
}

function hasLeader({ findings }: RecordEntry): boolean {
  return !findings.some(({ rule }) => rule === 'leader-supplied');
}

function hasTitleOrHeading({ fields }: MarcRecord): boolean {
  return fields.some(({ tag }) => flavours.titlesAndHeadings.includes(tag));
}

function hasCodes({ fields }: MarcRecord): boolean {
  return fields.some((field) => field.kind === 'data' && field.subfields.some(({ code }) => code !== 'a'));
}

function isWholeRecord(entry: RecordEntry): boolean {
  const { record } = entry;
  return (
    record !== undefined && (hasLeader(entry) || (hasTitleOrHeading(record) && record.fields.length >= 3))
  );
}

/** A page has its other text around a record, while a manual has text between the fields that it quotes. */
function standsOnPage(entry: RecordEntry): boolean {
  const isBroken = entry.findings.some(
    ({ rule, severity }) => rule === 'text-skipped' && severity !== 'notice',
  );
  return hasLeader(entry) || (isWholeRecord(entry) && !isBroken);
}

/** Adds the likely format to the reason why an input has no record. */
export function withLikelyFormat(error: InputError, head: string): InputError {
  const name = foreignFormat(head);
  const [cs = '', en = ''] = LANGUAGES.map((language) => formatMessage(error.reason, language));
  return name ? new InputError(messages.foreign({ name, reason: { cs, en } })) : error;
}

/**
 * Holds back the first records of free text until it is plain that the text is records. Any prose has lines
 * that start with a number, and a reader that takes every layout finds fields among them.
 */
export class JunkGate {
  #held: RecordEntry[] | undefined = [];
  #bytes = 0;
  /** ASCII letters, which every encoding shares: those of the input, and those that are in the held records. */
  #letters = 0;
  #kept = 0;

  /** The records that may go on, given a chunk and what was read from it. Throws an InputError for junk. */
  pass(chunk: Uint8Array, entries: RecordEntry[], isLast: boolean): RecordEntry[] {
    const held = this.#held;
    if (!held) return entries;
    this.#bytes += chunk.length;
    for (const byte of chunk) if (isLetter(byte)) this.#letters++;
    for (const entry of entries) {
      held.push(entry);
      this.#kept += entry.record ? lettersIn(entry.record) : Infinity;
    }
    const isMostlyKept = 2 * this.#kept >= this.#letters;
    const isSettled = isLast || (entries.length > 0 && this.#bytes > ENOUGH_BYTES);
    if (!isSettled && !(isMostlyKept && entries.some(isWholeRecord))) return [];
    this.#held = undefined;
    const reason = this.#refusal(held, isMostlyKept);
    if (reason) throw new InputError(reason);
    return held;
  }

  #refusal(held: readonly RecordEntry[], isMostlyKept: boolean): Message | undefined {
    const line = held[0]?.line ?? 1;
    const isWhole = held.some(isWholeRecord);
    const skipped = this.#letters - this.#kept;
    if (!isMostlyKept && !(held.every(standsOnPage) && skipped < PAGE_LETTERS) && held.length > 0) {
      return messages.mostlySkipped({ percent: Math.floor((100 * this.#kept) / this.#letters), line });
    }
    const isNumberedList = ({ record }: RecordEntry): boolean =>
      record !== undefined &&
      record.fields.length > FEW_FIELDS &&
      !hasCodes(record) &&
      !hasTitleOrHeading(record);
    return !isWhole && held.length > 0 && held.every(isNumberedList)
      ? messages.noRecord({ line })
      : undefined;
  }
}
