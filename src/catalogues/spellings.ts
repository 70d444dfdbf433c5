import { parse } from 'isbn3';
import type { SearchTerms } from '../record/index.ts';

function compact(number: string): string {
  return number.replace(/^IS[BS]N(?:-1[03](?=[:\s]))?:?|[\s\p{Pd}]/giu, '').toUpperCase();
}

/** The same for every way of writing one ISBN. Undefined for a text that has not the shape of one. */
export function isbnKey(text: string): string | undefined {
  const digits = compact(text);
  return /^(?:\d{9}[\dX]|\d{13})$/.test(digits) ? (parse(digits)?.isbn13 ?? digits) : undefined;
}

/** A number with a wrong check digit is still looked for, as books are printed with such. */
function isbnSpellings(text: string): string[] {
  const digits = compact(text);
  const isbn = parse(digits);
  if (!isbn) return isbnKey(text) ? [digits, text] : [text];
  const long = [isbn.isbn13, isbn.isbn13h];
  const short = [isbn.isbn10, isbn.isbn10h];
  return (isbn.isIsbn13 ? [...long, ...short] : [...short, ...long]).flatMap((each) => each || []);
}

/** The queries to try in turn, since catalogues differ in how they index an ISBN. None if all terms are blank. */
export function spellingsOf(given: SearchTerms): SearchTerms[] {
  const filled = Object.entries(given)
    .map(([index, text = '']) => [
      index,
      text
        .normalize()
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim(),
    ])
    .filter(([, text]) => text);
  if (filled.length === 0) return [];
  let terms: SearchTerms = Object.fromEntries(filled);
  const issn = /^(\d{4})(\d{3}[\dX])$/.exec(compact(terms.issn ?? ''));
  if (issn) terms = { ...terms, issn: `${issn[1]}-${issn[2]}` };
  if (terms.isbn === undefined) return [terms];
  return Array.from(new Set(isbnSpellings(terms.isbn)), (isbn) => ({ ...terms, isbn }));
}
