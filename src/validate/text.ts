import type { Field, Fix, Message, Severity } from '../record/index.ts';
import { controlField } from '../record/index.ts';
import type { FieldSpot } from './scan.ts';

/** White space other than a blank. */
export const WHITE_SPACE = /[^\S ]/;

/** Whether blanks mean something in this subfield, as they do in coded values and control numbers. */
export function keepsBlanks(spot: FieldSpot, code: string): boolean {
  return spot.plan.forCode(code).keepsBlanks;
}

/** What a text rule has against one value. */
export interface Objection {
  readonly message: Message;
  readonly severity?: Severity;
  /** The value without the fault, where that can be had. */
  readonly repaired?: string;
  /** The repair needs a cataloguer's eye. */
  readonly doubtful?: boolean;
}

/** Reports each value that `object` has something against. One fix, made once, repairs the whole field. */
export function reportText(
  spot: FieldSpot,
  label: Message,
  object: (value: string, code: string) => Objection | undefined,
): void {
  const { field } = spot;
  const parts = field.kind === 'data' ? field.subfields : [{ code: '', value: field.value }];
  const objections = parts.map(({ code, value }) => object(value, code));
  if (!objections.some(Boolean)) return;
  // A repair must not empty a value, nor move the positions of a coded one.
  const repairs = parts.map(({ code, value }, index) => {
    const repaired = objections[index]?.repaired;
    const coded = code
      ? spot.definition?.subfields?.get(code)?.layout
      : (spot.definition?.layout ?? spot.definition?.types[0]);
    return repaired?.trim() && !(coded && repaired.length !== value.length) ? repaired : undefined;
  });
  const subfields = parts.map((part, index) => ({ code: part.code, value: repairs[index] ?? part.value }));
  const mended: Field =
    field.kind === 'data' ? { ...field, subfields } : controlField(field.tag, repairs[0] ?? '');
  const safe = !objections.some((objection) => objection?.doubtful);
  const fixes: Fix[] = [{ label, safe, edits: [spot.replace(mended)] }];
  objections.forEach((objection, subfield) => {
    if (!objection) return;
    const details = { severity: objection.severity, fixes: repairs[subfield] === undefined ? [] : fixes };
    spot.report(objection.message, field.kind === 'data' ? { ...details, subfield } : details);
  });
}

/** Joins letters with their accents and changes nothing else, as normalising the whole text would. */
export function composeLetters(value: string): string {
  return value.replace(/[^\u0300-\u036f][\u0300-\u036f]{1,8}/g, (letter) => {
    const composed = letter.normalize('NFC');
    return composed.length < letter.length ? composed : letter;
  });
}

/** `U+001B`. */
export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Whether every round and square bracket is closed, and in the order of opening. */
export function bracketsPair(text: string): boolean {
  const open: string[] = [];
  for (const bracket of text.match(/[()[\]]/g) ?? []) {
    if (bracket === '(' || bracket === '[') open.push(bracket);
    else if (open.pop() !== (bracket === ')' ? '(' : '[')) return false;
  }
  return open.length === 0;
}
