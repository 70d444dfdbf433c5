import facts from '../../../fieldspecs/duplicates.json';
import { eanCheckDigit, isbnFault, splitNumber } from '../../validate/index.ts';
import { wordsOf } from './wording.ts';

const SET_ISBN = new RegExp(facts.setIsbn);

/** In 13 digits. A number with a wrong check digit stays as it is, since books are printed with such. */
export function isbnOf(text: string): string | undefined {
  const digits = splitNumber(text, 10, 13)?.digits ?? '';
  // One digit over and over stands in for a missing number.
  if (!/^(\d{9}[\dX]|\d{13})$/.test(digits) || /^(\d)\1{8}/.test(digits)) return undefined;
  if (digits.length === 13 || isbnFault(digits)) return digits;
  const body = `978${digits.slice(0, 9)}`;
  return body + eanCheckDigit(`${body}0`);
}

/** Whether the qualifier gives the ISBN to a whole set of volumes. */
export function isSetIsbn(text: string): boolean {
  return SET_ISBN.test(wordsOf(text).join(' '));
}

export function issnOf(text: string): string | undefined {
  const digits = splitNumber(text, 8)?.digits ?? '';
  return /^(?!0{7})\d{7}[\dX]$/.test(digits) ? `${digits.slice(0, 4)}-${digits.slice(4)}` : undefined;
}

export function cnbOf(text: string): string | undefined {
  const digits = /^\s*č?[cč]nb\W*(\d{9})(?!\d)/i.exec(text)?.[1];
  return digits && `cnb${digits}`;
}
