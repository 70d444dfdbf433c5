import places from '../../../fieldspecs/rules/places.json';
import type { Fix } from '../../record/index.ts';
import type { DataElement } from '../authoring/index.ts';
import { isData, recodeSubfield } from '../authoring/index.ts';

/** A standard number as written in a subfield, with the text around it. */
export interface WrittenNumber {
  readonly before: string;
  readonly number: string;
  /** The number without its separators, in capitals. */
  readonly digits: string;
  readonly after: string;
}

const PREFIX = String.raw`^(\s*(?:\[|\((?=\d{4}-\d{3})|(?:e-?)?(?:IS[BSM]N|EAN)(?:-1[03](?=[: ]))?:?)?\s*)`;
const TIGHT = new RegExp(String.raw`${PREFIX}([M\d][\d\u2010-\u2015-]*(?:\d|X(?![a-z])))(.*)$`, 'is');
const SPACED = new RegExp(String.raw`${PREFIX}([M\d][\d\u2010-\u2015 -]*(?:\d|X(?![a-z])))(.*)$`, 'is');

function readAs(pattern: RegExp, value: string): WrittenNumber | undefined {
  const [, before = '', number, after = ''] = pattern.exec(value) ?? [];
  if (number === undefined) return undefined;
  return { before, number, digits: number.replace(/[^\dXM]/gi, '').toUpperCase(), after };
}

/**
 * Splits a value into its number and the text around it. The number ends at the first blank, unless reading
 * on across blanks is the only way to get one of the valid `lengths`.
 */
export function splitNumber(value: string, ...lengths: number[]): WrittenNumber | undefined {
  if (/^\d[\d-]*[\dX]$/.test(value))
    return { before: '', number: value, digits: value.replaceAll('-', ''), after: '' };
  const tight = readAs(TIGHT, value);
  if (tight && lengths.includes(tight.digits.length)) return tight;
  const spaced = readAs(SPACED, value);
  return spaced && lengths.includes(spaced.digits.length) ? spaced : tight;
}

/** The last digit of an EAN, UPC, ISMN or 13-digit ISBN, from those before it. */
export function eanCheckDigit(digits: string): string {
  let sum = 0;
  for (let at = digits.length - 2, weight = 3; at >= 0; at--, weight = 4 - weight)
    sum += weight * Number(digits[at]);
  return String((10 - (sum % 10)) % 10);
}

/** The last character of an ISSN or 10-digit ISBN, from those before it. */
export function modulo11CheckDigit(digits: string): string {
  let sum = 0;
  for (let at = 0; at < digits.length - 1; at++) sum += (digits.length - at) * Number(digits[at]);
  return '0123456789X'.charAt((11 - (sum % 11)) % 11);
}

export function isbnFault(digits: string): 'form' | 'music' | 'check' | undefined {
  if (/^(9790|M)\d{9}$/.test(digits)) return 'music';
  if (!/^(\d{9}[\dX]|97[89]\d{10})$/.test(digits)) return 'form';
  return digits.endsWith(digits.length === 10 ? modulo11CheckDigit(digits) : eanCheckDigit(digits))
    ? undefined
    : 'check';
}

const INVALID_NUMBER: Readonly<Record<string, string>> = places.invalidNumber;

/** The fix for a number that is misprinted on the item: it is kept, in the subfield for invalid numbers. */
export function moveToInvalid({ occurrence, index }: DataElement): Fix[] {
  const code = INVALID_NUMBER[occurrence.field.tag] ?? places.invalidNumber.default;
  return isData(occurrence) && occurrence.definition?.subfields?.has(code)
    ? [recodeSubfield(occurrence, index, code)]
    : [];
}
