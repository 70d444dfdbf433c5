import type { Language, Message } from '../../record/index.ts';
import { defineMessages, formatMessage } from '../../record/index.ts';

const messages = defineMessages({
  progress: {
    en: 'Records read: {#count}',
    cs: '{count|Načten|Načteny|Načteno} {#count} {count|záznam|záznamy|záznamů}',
  },
});

const CLEAR_LINE = '\r\x1b[K';
const PROGRESS_MS = 250;

/** Shows control characters as their pictures, so that record text cannot command the terminal. */
export function printable(text: string): string {
  if (!/[\0-\x1f\x7f-\x9f]/.test(text)) return text;
  return text.replace(/[\0-\x1f\x7f-\x9f]/g, (sign) =>
    sign < ' ' ? String.fromCharCode(0x2400 + sign.charCodeAt(0)) : '\ufffd',
  );
}

/** Likewise, but line ends and tabs stay. */
export function printableLines(text: string): string {
  return text.replace(/[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]|\r(?!\n)/g, printable);
}

/** Standard error: messages, and on a terminal one line of progress below them. */
export class Terminal {
  readonly #stream: Pick<NodeJS.WriteStream, 'write' | 'isTTY'>;
  readonly #language: Language;
  readonly #quiet: boolean;
  #shownAt = performance.now();
  #isShown = false;

  constructor(stream: Pick<NodeJS.WriteStream, 'write' | 'isTTY'>, language: Language, quiet = false) {
    this.#stream = stream;
    this.#language = language;
    this.#quiet = quiet;
  }

  /** Whole lines, made printable by the caller. */
  write(lines: string): void {
    this.clear();
    this.#stream.write(lines);
  }

  /** Left out under `--quiet`. */
  tell(message: Message): void {
    if (!this.#quiet) this.complain(message);
  }

  complain(message: Message): void {
    this.write(`${printable(formatMessage(message, this.#language))}\n`);
  }

  /** `share` is the part of the input that has been read, where its size is known. */
  progress(records: number, share: number | undefined): void {
    if (!this.#stream.isTTY || this.#quiet || performance.now() - this.#shownAt < PROGRESS_MS) return;
    const percent = share?.toLocaleString(this.#language, { style: 'percent' });
    const text = formatMessage(messages.progress({ count: records }), this.#language);
    this.#stream.write(CLEAR_LINE + text + (percent ? ` (${percent})` : ''));
    this.#shownAt = performance.now();
    this.#isShown = true;
  }

  clear(): void {
    if (this.#isShown) this.#stream.write(CLEAR_LINE);
    this.#isShown = false;
  }
}
