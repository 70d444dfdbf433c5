import facts from '../../fieldspecs/subject-block.json';
import type { Label } from '../record/index.ts';

/** The subject field for one kind of heading. */
export interface SubjectKind {
  readonly tag: string;
  /** A name has none here: it brings its own. */
  readonly ind1?: string;
  readonly kind: Label;
}

const SUBJECTS: Partial<Record<string, SubjectKind>> = facts.subjects;
const SUBDIVISIONS: Partial<Record<string, string>> = facts.subdivisions;

/** By the tag of the heading in its authority record. */
export function subjectKind(headingTag: string): SubjectKind | undefined {
  return SUBJECTS[headingTag];
}

/** Headings of other kinds that may be chosen in this field, which then takes their tag. */
export function otherKinds(tag: string): string[] {
  return tag === facts.anyKind ? Object.keys(SUBJECTS).filter((one) => SUBJECTS[one]?.tag !== tag) : [];
}

/** The kind of heading that a subfield names, if it subdivides a subject. */
export function subdivisionTag(tag: string, code: string): string | undefined {
  return Object.values(SUBJECTS).some((subject) => subject?.tag === tag) ? SUBDIVISIONS[code] : undefined;
}
