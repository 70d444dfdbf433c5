import type { Field, Fix, Message, Severity } from '../../record/index.ts';
import { controlField } from '../../record/index.ts';
import type { Occurrence } from '../authoring/index.ts';
import { changesAddress, movesFiling } from './meaning.ts';

/** A fault in the text of one subfield or control field. */
export interface TextFault {
  readonly message: Message;
  readonly severity?: Severity;
  /** The value without the fault, where that can be had. */
  readonly repaired?: string;
  /** The repair may be wrong, so it is offered but never applied automatically. */
  readonly unsafe?: boolean;
}

/**
 * Reports each value of the field in which `faultIn` finds a fault. All share one fix, which repairs the
 * whole field, and is safe only if it changes nothing but prose.
 */
export function reportText(
  occurrence: Occurrence,
  label: Message,
  faultIn: (value: string, code: string) => TextFault | undefined,
): void {
  const { field } = occurrence;
  const parts = field.kind === 'data' ? field.subfields : [{ code: '', value: field.value }];
  const faults = parts.map(({ code, value }) => faultIn(value, code));
  if (!faults.some(Boolean)) return;
  // A repair must not empty a value, nor move the positions of a coded one.
  const repairs = parts.map(({ code, value }, index) => {
    const repaired = faults[index]?.repaired;
    const coded = code
      ? occurrence.definition?.subfields?.get(code)?.layout
      : (occurrence.definition?.layout ?? occurrence.definition?.types[0]);
    return repaired?.trim() && !(coded && repaired.length !== value.length) ? repaired : undefined;
  });
  const subfields = parts.map((part, index) => ({ code: part.code, value: repairs[index] ?? part.value }));
  const mended: Field =
    field.kind === 'data' ? { ...field, subfields } : controlField(field.tag, repairs[0] ?? '');
  const keepsMeaning = parts.every(({ code, value }, index) => {
    const repaired = repairs[index];
    return (
      repaired === undefined || (occurrence.kindOf(code) === 'prose' && !changesAddress(value, repaired))
    );
  });
  const safe = keepsMeaning && !faults.some((fault) => fault?.unsafe) && !movesFiling(occurrence, mended);
  const fixes: Fix[] = [{ label, safe, edits: [occurrence.replace(mended)] }];
  faults.forEach((fault, subfield) => {
    if (!fault) return;
    const details = { severity: fault.severity, fixes: repairs[subfield] === undefined ? [] : fixes };
    occurrence.report(fault.message, field.kind === 'data' ? { ...details, subfield } : details);
  });
}

/** Joins letters with their accents. Normalising the whole text to NFC would also change other characters. */
export function composeLetters(value: string): string {
  return value.replace(/[^\u0300-\u036f][\u0300-\u036f]{1,8}/g, (letter) => {
    const composed = letter.normalize('NFC');
    return composed.length < letter.length ? composed : letter;
  });
}

/** A character's Unicode number, such as `U+001B`. */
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
