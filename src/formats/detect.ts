import { InputError, defineMessages } from '../record/index.ts';
import type { Format } from './entry.ts';
import { isIsis } from './isis/index.ts';
import { detectTextFormat, looksLikeText } from './text/index.ts';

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

const CONTAINERS = {
  'PK\x03\x04': 'ZIP (DOCX, XLSX)',
  '\x1f\ufffd\b': 'gzip',
  '%PDF-': 'PDF',
  '{\\rtf': 'RTF',
  '\ufffd\ufffd\x11': 'DOC (XLS)',
};

/**
 * Matches the end of a directory, or a leader followed by the start of one. A text format that merely
 * contains MARC's delimiter characters has neither.
 */
const ISO_2709 = /\d{9}[\dA-Za-z]{3}\d{9}\x1e|\d{5}[a-z]{2}[ -~]{13}45[ -~]{2}[\dA-Za-z]{3}\d{9}/;
const STARTS_AS_XML = /^\s*<[?!A-Za-z]/;
const STARTS_AS_JSON = /^\s*(?:\[\s*)?(?:\{\s*["}]|\]\s*$)/;
// Where other text comes first, XML is recognized only at the start of a line, because a field in line form
// may quote markup.
const XML_LINE =
  /^[ \t-]{0,200}<(?:\?xml\s|(?:[\w.-]+:)?(?:collection|record|leader|datafield|OAI-PMH)[\s>])/m;
const JSON_LINE = /^[ \t[{]{0,200}"(?:leader|fields)"\s*:/m;

/** The format of an input, from its first characters. */
export function detectFormat(head: string): Format {
  for (const [signature, kind] of Object.entries(CONTAINERS)) {
    if (head.startsWith(signature)) throw new InputError(messages.packed({ kind }));
  }
  if (head.length < HEAD_BYTES && head.trim() === '') throw new InputError(messages.emptyInput());
  if (isIsis(head)) return 'mrc';
  const isBinary = ISO_2709.test(head);
  if (isBinary && head.includes('\x1e')) return 'mrc';
  if (STARTS_AS_JSON.test(head)) return 'json';
  if (XML_LINE.test(head)) return 'xml';
  if (JSON_LINE.test(head)) return 'json';
  if (STARTS_AS_XML.test(head) && (/<[\w:]*subfield\s/.test(head) || !looksLikeText(head))) return 'xml';
  return isBinary && !looksLikeText(head) ? 'mrc' : detectTextFormat(head);
}

/** The encoding named in an XML declaration. */
export function declaredLabel(head: string): string | undefined {
  return /^\s*<\?xml\s[^<>]*?encoding\s*=\s*["']([^"'<>]{1,40})["']/.exec(head)?.[1];
}
