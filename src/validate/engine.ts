import type { DataField, Finding, Location, MarcRecord } from '../record/index.ts';
import { LEADER_TAG, controlField, embeddedFields } from '../record/index.ts';
import type { Specification } from '../spec/index.ts';
import type { Plan, Step } from './plan.ts';
import { planFor } from './plan.ts';
import { EmbeddedSpot, FieldSpot, LEADER_INDEX, Scan, ValueSpot, isData } from './scan.ts';

export interface ValidateOptions {
  /** Ids of rules that the user has switched off. */
  readonly disabled?: readonly string[];
}

/** Each fix holds a copy of its field, so a field of thousands of faulty subfields is not listed in full. */
const MOST_FINDINGS_IN_SUBFIELDS = 100;

function run<Subject>(steps: readonly Step<Subject>[], subject: Subject, scan: Scan): void {
  for (let at = 0; at < steps.length; at++) {
    const step = steps[at] as Step<Subject>;
    scan.rule = step.active;
    step.check(subject);
  }
}

function checkDataField(spot: FieldSpot<DataField>, plan: Plan): void {
  const { scan, field, plan: fieldPlan } = spot;
  run(fieldPlan.dataSteps, spot, scan);
  const most = scan.findings.length + MOST_FINDINGS_IN_SUBFIELDS;
  let index = 0;
  for (const { code, value } of field.subfields) {
    const { subfield, embeds, steps } = fieldPlan.forCode(code);
    // All that follows the first $1 belongs to embedded fields.
    if (embeds) return checkEmbedded(spot, plan);
    if (steps.length > 0) {
      run(steps, new ValueSpot(spot, value, index, code, subfield), scan);
      if (scan.findings.length >= most) return;
    }
    index++;
  }
}

function checkEmbedded(outer: FieldSpot<DataField>, plan: Plan): void {
  const most = outer.scan.findings.length + MOST_FINDINGS_IN_SUBFIELDS;
  for (const { at, field } of embeddedFields(outer.field)) {
    if (field?.kind !== 'data' || outer.scan.findings.length >= most) continue;
    checkDataField(new EmbeddedSpot(outer, at, field, plan.forEmbedded(field.tag)), plan);
  }
}

function checkField(spot: FieldSpot, plan: Plan): void {
  const { scan, field, occurrence, plan: fieldPlan } = spot;
  if (fieldPlan.fieldSteps.length > 0) run(fieldPlan.fieldSteps, spot, scan);
  if (occurrence === 1) run(fieldPlan.repeatSteps, scan.all(field.tag), scan);
  if (isData(spot)) checkDataField(spot, plan);
  else if (field.kind === 'control') {
    const value = scan.fixed?.owner === spot ? scan.fixed : new ValueSpot(spot, field.value);
    run(fieldPlan.controlSteps, value, scan);
  }
  const signs = plan.suspects.signsIn(field);
  if (signs === 0) return;
  for (const { active, check } of fieldPlan.textSteps) {
    if ((active.signs & signs) === 0) continue;
    scan.rule = active;
    check(spot);
  }
}

function soundFixedField(scan: Scan): ValueSpot | undefined {
  const [spot] = scan.all('008');
  const value = spot?.field.kind === 'control' ? new ValueSpot(spot, spot.field.value) : undefined;
  return value?.shifted ? undefined : value;
}

/** A missing field sorts where it would stand; within a field come the whole, the indicators, the subfields. */
function inRecordOrder(findings: Finding[], scan: Scan): Finding[] {
  const place = ({ tag, field }: Location): number =>
    field ?? (tag === LEADER_TAG || tag === '' ? LEADER_INDEX : scan.placeFor(tag) - 0.5);
  const part = ({ indicator, subfield }: Location): number =>
    subfield === undefined ? (indicator ?? 0) : subfield + 3;
  const compare = ({ location: a }: Finding, { location: b }: Finding): number =>
    place(a) - place(b) || part(a) - part(b) || (a.start ?? -1) - (b.start ?? -1);
  const isSorted = findings.every((next, at) => at === 0 || compare(findings[at - 1] as Finding, next) <= 0);
  return isSorted ? findings : findings.sort(compare);
}

/** Every finding of the rules that the specification's profile has on, in record order. */
export function validateRecord(
  record: MarcRecord,
  specification: Specification,
  { disabled }: ValidateOptions = {},
): Finding[] {
  const plan = planFor(specification);
  plan.trim();
  const scan = new Scan(record, plan);
  scan.fixed = soundFixedField(scan);
  const leader = new FieldSpot(scan, controlField(LEADER_TAG, record.leader), LEADER_INDEX, plan.leader, 0);
  run(plan.leader.controlSteps, new ValueSpot(leader, record.leader), scan);
  for (const spot of scan.spots) checkField(spot, plan);
  run(plan.recordSteps, scan, scan);
  scan.close();
  const wanted = disabled?.length
    ? scan.findings.filter(({ rule }) => !disabled.includes(rule))
    : scan.findings;
  return inRecordOrder(wanted, scan);
}
