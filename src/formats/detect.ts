import { InputError, defineMessages } from '../record/index.ts';
import type { Format } from './entry.ts';
import { detectTextFormat } from './text/index.ts';

const messages = defineMessages({
  emptyInput: {
    en: 'The input is empty. MARC records were expected on line 1.',
    cs: 'Vstup je prázdný. Na řádku 1 se očekávaly záznamy MARC.',
  },
  packed: {
    en: 'This is a {kind} file, not MARC records. Unpack it, or copy the records out of it as text.',
    cs: 'Toto je soubor {kind}, nikoli záznamy MARC. Rozbalte jej, nebo z něj záznamy zkopírujte jako text.',
  },
});

/** How much of an input decides its format. */
export const HEAD_BYTES = 16 * 1024;

const CONTAINERS = { 'PK\x03\x04': 'ZIP (DOCX, XLSX)', '\x1f\ufffd\b': 'gzip', '%PDF-': 'PDF' };

/** The end of a directory, or a leader and the start of one. Text with raw delimiters has neither. */
const ISO_2709 = /\d{9}[\dA-Za-z]{3}\d{9}\x1e|\d{5}[a-z]{2}[ -~]{13}45[ -~]{2}[\dA-Za-z]{3}\d{9}/;
const XML =
  /^\s*<[?!A-Za-z]|^[^<]*<(?:\?xml\s|(?:[\w.-]+:)?(?:collection|record|OAI-PMH)[\s>]\s*(?:<|xmlns))/;
const JSON_TEXT = /^\s*(?:\[\s*)?(?:\{\s*["}]|\]\s*$)|^[^{]*\{\s*"(?:leader|fields)"\s*:/;

/** The format of an input, from its first characters. */
export function detectFormat(head: string): Format {
  for (const [signature, kind] of Object.entries(CONTAINERS)) {
    if (head.startsWith(signature)) throw new InputError(messages.packed({ kind }));
  }
  if (head.length < HEAD_BYTES && head.trim() === '') throw new InputError(messages.emptyInput());
  const isBinary = ISO_2709.test(head);
  if (isBinary && head.includes('\x1e')) return 'mrc';
  if (XML.test(head)) return 'xml';
  if (JSON_TEXT.test(head)) return 'json';
  return isBinary ? 'mrc' : detectTextFormat(head);
}

/** The encoding named in an XML declaration. */
export function declaredLabel(head: string): string | undefined {
  return /^\s*<\?xml\s[^<>]*?encoding\s*=\s*["']([^"'<>]{1,40})["']/.exec(head)?.[1];
}
