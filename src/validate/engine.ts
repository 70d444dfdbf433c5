import type { DataField, Finding, MarcRecord } from '../record/index.ts';
import { LEADER_TAG, controlField, embeddedFields, placeForTag } from '../record/index.ts';
import type { Specification } from '../spec/index.ts';
import type { FieldPlan, Plan, Step } from './plan.ts';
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
    scan.rule = step.rule;
    step.check(subject);
  }
}

function checkDataField(spot: FieldSpot<DataField>, fieldPlan: FieldPlan, plan: Plan): void {
  const { scan, field } = spot;
  run(fieldPlan.dataSteps, spot, scan);
  const most = scan.findings.length + MOST_FINDINGS_IN_SUBFIELDS;
  let index = 0;
  for (const { code, value } of field.subfields) {
    const { subfield, steps } = fieldPlan.forCode(code);
    // All that follows the first $1 belongs to embedded fields.
    if (subfield?.embeds) return checkEmbedded(spot, plan);
    if (steps.length > 0) run(steps, new ValueSpot(spot, value, index, code, subfield), scan);
    if (scan.findings.length >= most) return;
    index++;
  }
}

function checkEmbedded(outer: FieldSpot<DataField>, plan: Plan): void {
  const most = outer.scan.findings.length + MOST_FINDINGS_IN_SUBFIELDS;
  for (const { at, field } of embeddedFields(outer.field)) {
    if (field?.kind !== 'data' || outer.scan.findings.length >= most) continue;
    const fieldPlan = plan.forEmbedded(field.tag);
    checkDataField(new EmbeddedSpot(outer, at, field, fieldPlan.definition), fieldPlan, plan);
  }
}

function checkField(spot: FieldSpot, fieldPlan: FieldPlan, plan: Plan): void {
  const { scan, field, occurrence } = spot;
  run(fieldPlan.fieldSteps, spot, scan);
  if (occurrence === 1) run(fieldPlan.repeatSteps, scan.all(field.tag), scan);
  if (isData(spot)) checkDataField(spot, fieldPlan, plan);
  else if (field.kind === 'control') {
    const value = scan.fixed?.owner === spot ? scan.fixed : new ValueSpot(spot, field.value);
    run(fieldPlan.controlSteps, value, scan);
  }
  if (plan.suspects.foundIn(field)) run(fieldPlan.textSteps, spot, scan);
}

function soundFixedField(scan: Scan): ValueSpot | undefined {
  const [spot] = scan.all('008');
  const value = spot?.field.kind === 'control' ? new ValueSpot(spot, spot.field.value) : undefined;
  return value?.shifted ? undefined : value;
}

/** A missing field sorts where it would stand; within a field come the whole, the indicators, the subfields. */
function inRecordOrder(findings: Finding[], record: MarcRecord): Finding[] {
  if (findings.length < 2) return findings;
  const keyed = findings.map((finding) => {
    const { tag, field, indicator = 0, subfield, start = -1 } = finding.location;
    const place = field ?? (tag === LEADER_TAG || tag === '' ? LEADER_INDEX : placeForTag(record, tag) - 0.5);
    return { finding, place, part: subfield === undefined ? indicator : subfield + 3, start };
  });
  keyed.sort((a, b) => a.place - b.place || a.part - b.part || a.start - b.start);
  return keyed.map(({ finding }) => finding);
}

/** Every finding of the rules that the specification's profile has on, in record order. */
export function validateRecord(
  record: MarcRecord,
  specification: Specification,
  { disabled }: ValidateOptions = {},
): Finding[] {
  const plan = planFor(specification);
  const scan = new Scan(record, specification);
  const spots: FieldSpot[] = [];
  const plans: FieldPlan[] = [];
  for (const field of record.fields) {
    const fieldPlan = plan.forField(record, field);
    const earlier = scan.byTag.get(field.tag);
    const spot = new FieldSpot(scan, field, spots.length, fieldPlan.definition, earlier?.length ?? 0);
    if (earlier) earlier.push(spot);
    else scan.byTag.set(field.tag, [spot]);
    spots.push(spot);
    plans.push(fieldPlan);
  }
  scan.fixed = soundFixedField(scan);
  const leader = new FieldSpot(
    scan,
    controlField(LEADER_TAG, record.leader),
    LEADER_INDEX,
    plan.leader.definition,
    0,
  );
  run(plan.leader.controlSteps, new ValueSpot(leader, record.leader), scan);
  for (const spot of spots) checkField(spot, plans[spot.index] as FieldPlan, plan);
  run(plan.recordSteps, scan, scan);
  const wanted = disabled?.length
    ? scan.findings.filter(({ rule }) => !disabled.includes(rule))
    : scan.findings;
  return inRecordOrder(wanted, record);
}
