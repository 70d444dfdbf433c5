import numbers from '../../../fieldspecs/search.json';
import type { Flavour, MarcRecord, SearchTerms } from '../../record/index.ts';
import { cellText, valuesAt } from '../../record/index.ts';

/** The digit row of a Czech or Slovak keyboard, from 0 to 9: what a barcode scanner types under that layout. */
const DIGIT_ROWS = ['é+ěščřžýáí', 'é+ľščťžýáí'];
const ISBN = /^(97[89]\d{10}|\d{9}[\dX])$/;
const NUMBER_PLACES: Partial<Record<Flavour, readonly string[]>> = numbers.numbers;

function scanned(word: string): string {
  const row =
    word.length >= 10 ? DIGIT_ROWS.find((keys) => [...word].every((key) => keys.includes(key))) : undefined;
  return row ? [...word].map((key) => row.indexOf(key)).join('') : word;
}

/** A barcode may have a price after the thirteen digits. */
function isbnIn(word: string): string | undefined {
  const digits = scanned(word)
    .replace(/[\s\p{Pd}]/gu, '')
    .toUpperCase()
    .replace(/^(97[89]\d{10})(\d{2}|\d{5})$/, '$1');
  return ISBN.test(digits) ? digits : undefined;
}

/** A serial's barcode holds the ISSN without its check digit. */
function issnIn(text: string): string | undefined {
  const [, digits] = /^977(\d{7})\d{3}(\d{2})?$/.exec(scanned(text)) ?? [];
  if (!digits)
    return /^\d{4}\p{Pd}?\d{3}[\dX]$/iu.test(text)
      ? text.toUpperCase().replace(/^(\d{4})\p{Pd}?/u, '$1-')
      : undefined;
  const rest = (11 - ([...digits].reduce((sum, digit, at) => sum + Number(digit) * (8 - at), 0) % 11)) % 11;
  return `${digits.slice(0, 4)}-${digits.slice(4)}${rest === 10 ? 'X' : rest}`;
}

export type Query =
  { readonly terms: SearchTerms } | { readonly isbns: readonly string[]; readonly unread: readonly string[] };

/** What the one search box means: a number, a list of ISBNs, `title / author`, or words. */
export function readQuery(typed: string): Query | undefined {
  const text = typed.replace(/\bIS[BS]N(-1[03])?:?/gi, ' ').trim();
  if (!text) return undefined;
  const [isbn, issn] = [isbnIn(text), issnIn(text)];
  if (isbn) return { terms: { isbn } };
  if (issn) return { terms: { issn } };
  if (/^[cč]nb ?\d{9}$/i.test(text)) return { terms: { cnb: `cnb${text.slice(-9)}` } };
  const words = text.split(/[\s,;]+/).filter(Boolean);
  const isbns = [...new Set(words.flatMap((word) => isbnIn(word) ?? []))];
  if (isbns.length > 1) return { isbns, unread: words.filter((word) => !isbnIn(word)) };
  const [title = '', ...names] = text.split(/(?:^|\s)\/(?:\s|$)/).map((part) => part.trim());
  const author = names.join(' ');
  if (names.length === 0) return { terms: { words: text } };
  return title || author ? { terms: { ...(title && { title }), ...(author && { author }) } } : undefined;
}

/** What to search for, to find another record of the same thing. */
export function queryFor(record: MarcRecord, flavour: Flavour): string {
  const values = (NUMBER_PLACES[flavour] ?? []).flatMap((path) => valuesAt(record, path));
  const number = values.map((value) => value.trim().split(' ')[0] ?? '').find((value) => /\d{4}/.test(value));
  if (number) return number;
  const bare = (column: string): string =>
    cellText(record, flavour, column).replace(/\s[:=;/].*|[\s.,]+$/, '');
  return bare('title') && `${bare('title')} / ${bare('author')}`.trim();
}
