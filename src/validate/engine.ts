import type { DataField, Finding, MarcRecord } from '../record/index.ts';
import { LEADER_TAG, controlField, embeddedFields, placeForTag } from '../record/index.ts';
import type { Specification } from '../spec/index.ts';
import type { FieldPlan, Plan } from './plan.ts';
import { planFor } from './plan.ts';
import type { Rule } from './rule.ts';
import { EmbeddedSpot, FieldSpot, LEADER_INDEX, Scan, ValueSpot, isData } from './scan.ts';

export interface ValidateOptions {
  /** Ids of rules that the user has switched off. */
  readonly disabled?: readonly string[];
}

/** Each fix holds a copy of its field, so a field of thousands of faulty subfields is not listed in full. */
const MOST_FINDINGS_IN_SUBFIELDS = 100;

function checkValue(spot: ValueSpot, rules: readonly Rule[]): void {
  const { scan } = spot.owner;
  for (const rule of rules) (scan.rule = rule).checkValue?.(spot);
}

function checkDataField(spot: FieldSpot<DataField>, fieldPlan: FieldPlan, plan: Plan): void {
  const { scan, field } = spot;
  for (const rule of fieldPlan.dataRules) (scan.rule = rule).checkDataField?.(spot);
  const most = scan.findings.length + MOST_FINDINGS_IN_SUBFIELDS;
  let index = 0;
  for (const { code, value } of field.subfields) {
    const { subfield, rules } = fieldPlan.forCode(code);
    // All that follows the first $1 belongs to embedded fields.
    if (subfield?.embeds && !isLink(value)) return checkEmbedded(spot, plan);
    if (rules.length > 0) checkValue(new ValueSpot(spot, value, index, code, subfield), rules);
    if (scan.findings.length >= most) return;
    index++;
  }
}

/** MARC 21 uses $1 for the address of a thing. */
function isLink(value: string): boolean {
  return value.startsWith('http');
}

function checkEmbedded(outer: FieldSpot<DataField>, plan: Plan): void {
  const most = outer.scan.findings.length + MOST_FINDINGS_IN_SUBFIELDS;
  for (const { at, field } of embeddedFields(outer.field)) {
    if (field?.kind !== 'data' || outer.scan.findings.length >= most) continue;
    const fieldPlan = plan.forEmbedded(field.tag);
    checkDataField(new EmbeddedSpot(outer, at, field, fieldPlan.definition), fieldPlan, plan);
  }
}

function isSuspect({ field }: FieldSpot, suspect: RegExp): boolean {
  if (field.kind === 'control') return suspect.test(field.value);
  for (const { value } of field.subfields) if (suspect.test(value)) return true;
  return false;
}

function checkField(spot: FieldSpot, fieldPlan: FieldPlan, plan: Plan): void {
  const { scan, field } = spot;
  for (const rule of fieldPlan.fieldRules) (scan.rule = rule).checkField?.(spot);
  if (isData(spot)) checkDataField(spot, fieldPlan, plan);
  else if (field.kind === 'control') {
    const value = new ValueSpot(spot, field.value);
    if (field.tag === '008' && spot.occurrence === 0 && !value.shifted) scan.fixed = value;
    checkValue(value, fieldPlan.controlRules);
  }
  if (isSuspect(spot, plan.suspect))
    for (const rule of fieldPlan.textRules) (scan.rule = rule).checkText?.(spot);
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
  const planned = record.fields.map((field, index) => {
    const fieldPlan = plan.forField(record, field);
    const earlier = scan.byTag.get(field.tag);
    const spot = new FieldSpot(scan, field, index, fieldPlan.definition, earlier?.length ?? 0);
    if (earlier) earlier.push(spot);
    else scan.byTag.set(field.tag, [spot]);
    return { spot, fieldPlan };
  });
  const leader = new FieldSpot(
    scan,
    controlField(LEADER_TAG, record.leader),
    LEADER_INDEX,
    plan.leader.definition,
    0,
  );
  checkValue(new ValueSpot(leader, record.leader), plan.leader.controlRules);
  for (const { spot, fieldPlan } of planned) checkField(spot, fieldPlan, plan);
  for (const rule of plan.recordRules) (scan.rule = rule).checkRecord?.(scan);
  const wanted = disabled?.length
    ? scan.findings.filter(({ rule }) => !disabled.includes(rule))
    : scan.findings;
  return inRecordOrder(wanted, record);
}
