import type { DataField, Finding, Location, Subfield } from '../../record/index.ts';
import { LEADER_TAG, controlField, embeddedFields } from '../../record/index.ts';
import type { Review } from '../authoring/index.ts';
import { FieldElement } from './element.ts';
import type { Check, FieldChecks } from './field-checks.ts';
import { reportUnlisted } from './long-field.ts';
import { EmbeddedOccurrence, FieldOccurrence, LEADER_INDEX } from './occurrence.ts';
import type { RecordReview } from './record-review.ts';
import { ALWAYS } from './shortcuts.ts';

/** Each fix holds a copy of its field, so a field of thousands of faulty subfields is not listed in full. */
const MOST_FINDINGS_IN_SUBFIELDS = 100;

const reviewOf = ({ review }: FieldOccurrence): RecordReview => review as RecordReview;

/** Runs the checks that need one of these bits. */
function run<Part>(checks: readonly Check<Part>[], part: Part, review: RecordReview, bits = ALWAYS): void {
  for (let at = 0; at < checks.length; at++) {
    const check = checks[at] as Check<Part>;
    if ((check.bits & bits) === 0) continue;
    review.rule = check.active;
    check.run(part);
  }
}

/** Runs each check on those of the fields whose `shortcutBits` it needs. `bits` are those of all the fields. */
function runOnEach<Part extends FieldOccurrence>(
  checks: readonly Check<Part>[],
  fields: readonly Part[],
  bits = ALWAYS,
): void {
  for (const check of checks) {
    if ((check.bits & bits) === 0) continue;
    for (let at = 0; at < fields.length; at++) {
      const occurrence = fields[at] as Part;
      if ((check.bits & occurrence.shortcutBits) === 0) continue;
      reviewOf(occurrence).rule = check.active;
      check.run(occurrence);
    }
  }
}

function checkSubfields(occurrence: FieldOccurrence<DataField>, review: RecordReview): void {
  const { field, checks } = occurrence;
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
    const checks = review.rulebook.forEmbedded(field.tag);
    const inner = new EmbeddedOccurrence(outer, at, field, checks);
    run(checks.dataField, inner, review, checks.shortcuts.bitsFor(inner));
    checkSubfields(inner, review);
  }
}

function checkValues(occurrence: FieldOccurrence, review: RecordReview): void {
  const { field, checks } = occurrence;
  const { field008, rulebook } = review;
  if (field.kind === 'data') checkSubfields(occurrence as FieldOccurrence<DataField>, review);
  else if (checks.controlValue.length > 0) {
    const element =
      field008?.occurrence === occurrence ? field008 : new FieldElement(occurrence, field.value);
    run(checks.controlValue, element, review);
  }
  if (review.hasOrdinarySubfields && field.kind === 'data' && field.subfields.length > 0) return;
  const contents = rulebook.takesShortcuts ? rulebook.contentFilter.bitsIn(field) : ALWAYS;
  if (contents !== 0) run(checks.content, occurrence, review, contents);
}

/** Fields of any records that share their checks. */
interface Alike {
  readonly checks: FieldChecks;
  readonly fields: FieldOccurrence[];
}

function checkAlike({ checks, fields }: Alike): void {
  if (checks.field.length > 0) runOnEach(checks.field, fields);
  let bits = 0;
  for (const occurrence of fields) {
    const { field } = occurrence;
    const review = reviewOf(occurrence);
    if (occurrence.repetition === 1) run(checks.repeatedTag, review.all(field.tag), review);
    // A control field gets no bit, so no rule for data fields is called with it.
    bits |= occurrence.shortcutBits =
      field.kind === 'data' ? checks.shortcuts.bitsFor(occurrence as FieldOccurrence<DataField>) : 0;
  }
  runOnEach(checks.dataField, fields as readonly FieldOccurrence<DataField>[], bits);
  for (const occurrence of fields) checkValues(occurrence, reviewOf(occurrence));
}

function checkLeader(review: RecordReview): void {
  const { leader } = review.record;
  const checks = review.rulebook.leader;
  const asField = new FieldOccurrence(review, controlField(LEADER_TAG, leader), LEADER_INDEX, checks, 0);
  run(checks.controlValue, new FieldElement(asField, leader), review);
}

/** The fields of all the records by their checks, in an order that does not depend on which records are there. */
function alikeFields(reviews: readonly RecordReview[]): Alike[] {
  const groups: Alike[] = [];
  for (const { occurrences } of reviews) {
    for (const occurrence of occurrences) {
      const { checks } = occurrence;
      const group = checks.group < groups.length ? groups[checks.group] : undefined;
      if (group?.checks === checks) group.fields.push(occurrence);
      else checks.group = groups.push({ checks, fields: [occurrence] }) - 1;
    }
  }
  return groups.sort((a, b) => (a.checks.name < b.checks.name ? -1 : 1));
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

/** Runs each rule on all the records before the next. No record's findings depend on the others. */
export function runReviews(reviews: readonly RecordReview[]): Finding[][] {
  for (const review of reviews) checkLeader(review);
  for (const group of alikeFields(reviews)) checkAlike(group);
  for (const rulebook of new Set(reviews.map((review) => review.rulebook))) {
    const own = reviews.filter((review) => review.rulebook === rulebook);
    for (const { active, run } of rulebook.recordChecks) {
      for (const review of own) {
        review.rule = active;
        run(review);
      }
    }
    rulebook.lastReview = own.at(-1);
    rulebook.trim();
  }
  return reviews.map((review) => inRecordOrder(review.findings, review));
}
