import type { Label } from '../../record/index.ts';

// Quotes alone do not stop a spreadsheet from running `=…` in a CSV file, or from reading `020` and `07-10` as a
// number and a date. A leading apostrophe does, without the file itself holding a formula.

/** A spreadsheet splits a CSV file at the list separator of its regional settings. */
export const CSV_SEPARATOR: Label = { cs: ';', en: ',' };
/** Tells a spreadsheet that the file is UTF-8. */
export const BYTE_ORDER_MARK = '\ufeff';

const FORMULA = /^\s*[-=+@＝＋－＠]/;
/** A formula at the start of a cell that a spreadsheet with the other separator would split off. */
const SPLIT_FORMULA = /([;,][\s"]*)(?='*(?:[=+@]|-[^\s\d]))/g;
const MARKED_SPLIT_FORMULA = /([;,][\s"]*)'(?='*(?:[=+@]|-[^\s\d]))/g;
/** A short whole number is shown as it is, and a hyphenated ISBN has too many parts for a date. */
const SURVIVING_DIGITS = /^(?:0|[1-9]\d{0,10}|\d+(?:-\d+){3,4}(?: :)?)$/;
/** The letters that a number, a price, a time or a date may have, in Czech and English. */
const NUMBER_WORDS =
  /(?<!\p{L})(?:e|t|[ap]m?|kč|[ivx]+|(?:jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec|led|úno|bře|dub|kvě|čer|čv[nc]|srp|zář|říj|lis|pro)\p{L}{0,6})(?!\p{L})/giu;
const TRUTH_OR_ERROR = /^(?:true|false|pravda|nepravda|#[\p{Lu}\d/_]+[!?]?)$/iu;

/** Apostrophes before such a text count too, so that a mark can always be told from the text's own. */
function needsMark(cell: string): boolean {
  const text = cell.replace(/^'+/, '');
  if (FORMULA.test(text) || TRUTH_OR_ERROR.test(text)) return true;
  return /\d/.test(text) && !SURVIVING_DIGITS.test(text) && !/\p{L}/u.test(text.replace(NUMBER_WORDS, ''));
}

/** The text with an apostrophe wherever a spreadsheet would take it for anything else. */
export function marked(text: string): string {
  const disarmed = text.replace(SPLIT_FORMULA, "$1'");
  return needsMark(text) ? `'${disarmed}` : disarmed;
}

/** Undoes `marked`. */
export function unmarked(cell: string): string {
  if (!cell.includes("'")) return cell;
  const text = cell.replace(MARKED_SPLIT_FORMULA, '$1');
  return text.startsWith("'") && needsMark(text) ? text.slice(1) : text;
}

/** With a space for each run of control characters, as a line break could start a row with a formula. */
export function onOneLine(text: string): string {
  return text.replace(/[\x00-\x1f\u2028\u2029]+/g, ' ');
}

/** A cell of a CSV file that a spreadsheet shows as this text. */
export function csvCell(text: string): string {
  return text === '' ? '' : `"${marked(onOneLine(text)).replaceAll('"', '""')}"`;
}
