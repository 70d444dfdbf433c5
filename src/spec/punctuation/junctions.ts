import table from '../../../fieldspecs/rules/punctuation.json';
import type { DataField, Subfield } from '../../record/index.ts';
import { isBlank } from '../../record/index.ts';
import { endingOf, needsNoFullStop } from './ending.ts';
import type { Marks, PunctuationContext } from './table.ts';
import { schemeOf } from './table.ts';

/** A place between two subfields where a mark belongs. */
export interface Junction {
  /** The subfield that the mark ends. */
  readonly index: number;
  /** The subfield that it introduces. */
  readonly next: number;
  readonly marks: Marks;
}

/** Empty subfields, and those with a digit for a code, are passed over. */
export function junctionsOf(field: DataField, context: PunctuationContext): Junction[] {
  const junctions: Junction[] = [];
  const scheme = field.subfields.length > 1 ? schemeOf(field, context) : undefined;
  if (!scheme) return junctions;
  let part = scheme.name;
  let index = -1;
  let previous = '';
  for (let next = 0; next < field.subfields.length; next++) {
    const { code, value } = field.subfields[next] as Subfield;
    if (code < 'a' || isBlank(value)) continue;
    if (index >= 0) {
      // A repeated subfield takes a mark only where its pair is listed, and $i only the mark listed for it.
      const after = part.marks.get(code);
      const marks =
        after?.get(previous) ?? (previous === code || previous === 'i' ? undefined : after?.get(''));
      if (marks && !marks.unless?.test(value)) junctions.push({ index, next, marks });
    }
    if (code === 't') part = scheme.title;
    index = next;
    previous = code;
  }
  return junctions;
}

/** Which of the marks ends the value, with or without its blank. */
export function markIn(value: string, marks: readonly string[]): string | undefined {
  return marks.find((mark) => endingOf(value, mark)?.sign === mark.trim());
}

/** Whether the value ends as it should before the next subfield. */
export function isMarked(value: string, { usual, accepted, heading }: Marks): boolean {
  for (const mark of accepted) if (value.endsWith(mark)) return true;
  const ending = endingOf(value);
  // Other scripts and transcribed old prints have their own spacing and choice of marks.
  if (ending && !ending.plain && ending.sign !== '.') return true;
  if (ending && accepted.includes(ending.sign)) return true;
  if (ending?.spaced && accepted.includes(` ${ending.sign}`)) return true;
  // An open date takes no comma; a name such as `Tinville, Fouquier-` does.
  if (usual[0] === ',' && heading && /\P{L}-$/u.test(value.trimEnd().slice(-3))) return true;
  return (usual[0] === '.' || (usual[0] === ',' && accepted.includes('.'))) && needsNoFullStop(value);
}

const SUBDIVIDED = new RegExp(`^(${table.subdivisions.tags})$`);

/** The mark that a display puts before a subfield, though no record stores it. */
export function displayMark(tag: string, code: string): string {
  return table.subdivisions.codes.includes(code) && SUBDIVIDED.test(tag) ? table.subdivisions.mark : '';
}
