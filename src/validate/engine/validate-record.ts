import type { DataField, Finding, Location, MarcRecord, Subfield } from '../../record/index.ts';
import { LEADER_TAG, controlField, embeddedFields } from '../../record/index.ts';
import type { Specification } from '../../spec/index.ts';
import type { Review } from '../authoring/index.ts';
import { FieldElement } from './element.ts';
import type { Check } from './field-checks.ts';
import { reportUnlisted } from './long-field.ts';
import { EmbeddedOccurrence, FieldOccurrence, LEADER_INDEX } from './occurrence.ts';
import { RecordReview } from './record-review.ts';
import type { Rulebook } from './rulebook.ts';
import { rulebookFor } from './rulebook.ts';
import { ALWAYS } from './shortcuts.ts';

export interface ValidateOptions {
  /** Ids of rules that the user has switched off. */
  readonly disabled?: readonly string[];
  /** The id of the one rule to run, which takes a fraction of the time of all. */
  readonly only?: string;
  /** False leaves out the fixes, which saves time where findings are only listed. */
  readonly fixes?: boolean;
}

/** Each fix holds a copy of its field, so a field of thousands of faulty subfields is not listed in full. */
const MOST_FINDINGS_IN_SUBFIELDS = 100;

/** Runs the checks that need one of these bits. */
function run<Part>(checks: readonly Check<Part>[], part: Part, review: RecordReview, bits = ALWAYS): void {
  for (let at = 0; at < checks.length; at++) {
    const check = checks[at] as Check<Part>;
    if ((check.bits & bits) === 0) continue;
    review.rule = check.active;
    check.run(part);
  }
}

function checkDataField(occurrence: FieldOccurrence<DataField>, review: RecordReview): void {
  const { field, checks } = occurrence;
  run(checks.dataField, occurrence, review, checks.shortcuts.bitsFor(occurrence));
  const most = review.findings.length + MOST_FINDINGS_IN_SUBFIELDS;
  const { subfields } = field;
  for (let index = 0; index < subfields.length; index++) {
    const { code, value } = subfields[index] as Subfield;
    const forCode = checks.forCode(code);
    // All that follows the first $1 belongs to embedded fields.
    if (forCode.embeds) return checkEmbedded(occurrence, review);
    const needed = forCode.currentCodes?.has(value) ? forCode.checksOfCurrentCode : forCode.checks;
    if (needed.length > 0) {
      run(needed, new FieldElement(occurrence, value, index, code, forCode.subfield), review);
      if (review.findings.length >= most) return reportUnlisted(occurrence, review, index + 1);
    }
  }
}

function checkEmbedded(outer: FieldOccurrence<DataField>, review: RecordReview): void {
  const most = review.findings.length + MOST_FINDINGS_IN_SUBFIELDS;
  for (const { at, field } of embeddedFields(outer.field)) {
    if (field?.kind !== 'data' || review.findings.length >= most) continue;
    checkDataField(new EmbeddedOccurrence(outer, at, field, review.rulebook.forEmbedded(field.tag)), review);
  }
}

function checkField(occurrence: FieldOccurrence, review: RecordReview): void {
  const { field, repetition, checks } = occurrence;
  const { field008, rulebook } = review;
  if (checks.field.length > 0) run(checks.field, occurrence, review);
  if (repetition === 1) run(checks.repeatedTag, review.all(field.tag), review);
  if (field.kind === 'data') checkDataField(occurrence as FieldOccurrence<DataField>, review);
  else if (checks.controlValue.length > 0) {
    const element =
      field008?.occurrence === occurrence ? field008 : new FieldElement(occurrence, field.value);
    run(checks.controlValue, element, review);
  }
  const contents = rulebook.takesShortcuts ? rulebook.contentFilter.bitsIn(field) : ALWAYS;
  if (contents !== 0) run(checks.content, occurrence, review, contents);
}

/** A missing field sorts where it would stand; within a field, indicators come before subfields. */
function inRecordOrder(findings: Finding[], review: Review): Finding[] {
  if (findings.length < 2) return findings;
  const place = ({ tag, field }: Location): number =>
    field ?? (tag === LEADER_TAG || tag === '' ? LEADER_INDEX : review.indexFor(tag) - 0.5);
  const part = ({ indicator, subfield }: Location): number =>
    subfield === undefined ? (indicator ?? 0) : subfield + 3;
  const compare = ({ location: a }: Finding, { location: b }: Finding): number =>
    place(a) - place(b) || part(a) - part(b) || (a.start ?? -1) - (b.start ?? -1);
  const isSorted = findings.every((next, at) => at === 0 || compare(findings[at - 1] as Finding, next) <= 0);
  return isSorted ? findings : findings.sort(compare);
}

export function reviewRecord(record: MarcRecord, rulebook: Rulebook, wantsFixes = true): Finding[] {
  rulebook.trim();
  const review = new RecordReview(record, rulebook, wantsFixes);
  const { leader } = rulebook;
  const asField = new FieldOccurrence(
    review,
    controlField(LEADER_TAG, record.leader),
    LEADER_INDEX,
    leader,
    0,
  );
  run(leader.controlValue, new FieldElement(asField, record.leader), review);
  for (const occurrence of review.occurrences) checkField(occurrence, review);
  run(rulebook.recordChecks, review, review);
  return inRecordOrder(review.findings, review);
}

/** Every finding of the rules that the specification's profile has on, in record order. */
export function validateRecord(
  record: MarcRecord,
  specification: Specification,
  { disabled, only, fixes }: ValidateOptions = {},
): Finding[] {
  const findings = reviewRecord(record, rulebookFor(specification, only), fixes);
  return disabled?.length ? findings.filter(({ rule }) => !disabled.includes(rule)) : findings;
}
