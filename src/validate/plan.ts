import type { DataField, Field, MarcRecord } from '../record/index.ts';
import { FLAVOURS, LEADER_TAG, isSystemTag, subfieldValue } from '../record/index.ts';
import type { FieldSpec, Specification, SubfieldSpec } from '../spec/index.ts';
import { definitionOf } from '../spec/index.ts';
import type { Rule, Site } from './rule.ts';
import { isRuleOn } from './rule.ts';
import { RULES } from './rules/index.ts';
import type { FieldSpot, Scan, ValueSpot } from './scan.ts';
import { Suspects } from './suspects.ts';

// Which rules run where is worked out once for a specification, so that a field costs only its own checks.

/** One check of one rule. Steps all have one shape, which keeps the engine's loops fast. */
export interface Step<Subject> {
  readonly rule: Rule;
  readonly check: (subject: Subject) => void;
}

function steps<Subject>(
  rules: readonly Rule[],
  pick: (rule: Rule) => Step<Subject>['check'] | undefined,
): Step<Subject>[] {
  const found: Step<Subject>[] = [];
  for (const rule of rules) {
    const check = pick(rule);
    if (check) found.push({ rule, check });
  }
  return found;
}

export interface ValuePlan {
  readonly subfield: SubfieldSpec | undefined;
  readonly steps: readonly Step<ValueSpot>[];
}

export class FieldPlan {
  readonly definition: FieldSpec | undefined;
  readonly fieldSteps: readonly Step<FieldSpot>[];
  readonly dataSteps: readonly Step<FieldSpot<DataField>>[];
  readonly repeatSteps: readonly Step<readonly FieldSpot[]>[];
  readonly textSteps: readonly Step<FieldSpot>[];
  readonly controlSteps: readonly Step<ValueSpot>[];
  private readonly byCode: (ValuePlan | undefined)[] = new Array<undefined>(128).fill(undefined);

  constructor(
    private readonly site: Site,
    private readonly rules: readonly Rule[],
  ) {
    const here = rules.filter((rule) => rule.fields?.(site) ?? true);
    this.definition = site.definition;
    this.fieldSteps = steps(here, (rule) => rule.checkField);
    this.dataSteps = steps(here, (rule) => rule.checkDataField);
    this.repeatSteps = steps(here, (rule) => rule.checkRepeats);
    this.textSteps = steps(here, (rule) => rule.checkText);
    this.controlSteps = this.valueSteps(site);
  }

  forCode(code: string): ValuePlan {
    const key = code.length === 1 ? code.charCodeAt(0) : Infinity;
    return key < this.byCode.length ? (this.byCode[key] ??= this.planCode(code)) : this.planCode(code);
  }

  private planCode(code: string): ValuePlan {
    const subfield = this.definition?.subfields?.get(code);
    return { subfield, steps: this.valueSteps({ ...this.site, code, subfield }) };
  }

  private valueSteps(site: Site): Step<ValueSpot>[] {
    return steps(this.rules, (rule) => (rule.values?.(site) ? rule.checkValue : undefined));
  }
}

/** Damaged input can hold any number of distinct tags; real catalogues stay far below this. */
const MOST_PLANS = 4000;

export class Plan {
  readonly recordSteps: readonly Step<Scan>[];
  readonly leader: FieldPlan;
  readonly suspects: Suspects;
  private readonly rules: readonly Rule[];
  private readonly plans = new Map<string, FieldPlan>();
  private readonly variants = new Map<string, FieldPlan>();

  constructor(private readonly specification: Specification) {
    const { flavour, profile, fields } = specification;
    this.rules = RULES.filter(
      (rule) => (rule.flavours ?? FLAVOURS).some((name) => name === flavour) && isRuleOn(rule, profile),
    );
    this.recordSteps = steps(this.rules, (rule) => rule.checkRecord);
    this.leader = new FieldPlan(
      { specification, tag: LEADER_TAG, definition: fields.get(LEADER_TAG) },
      this.rules,
    );
    this.suspects = new Suspects(this.rules.flatMap((rule) => rule.suspect ?? []));
  }

  forField(record: MarcRecord, field: Field): FieldPlan {
    const { tag } = field;
    const { specification } = this;
    const plan =
      this.plans.get(tag) ?? this.add(this.plans, tag, tag, specification.fields.get(tag), this.rules);
    const follows = plan.definition?.follows;
    if (!follows || field.kind === 'control') return plan;
    const model =
      follows === 'linkage'
        ? subfieldValue(field, '6')?.slice(0, 3)
        : record.fields.find((other) => specification.headingTags?.test(other.tag))?.tag;
    const key = `${tag} as ${model}`;
    return (
      this.variants.get(key) ??
      this.add(this.variants, key, tag, definitionOf(specification, record, field), this.rules)
    );
  }

  forEmbedded(tag: string): FieldPlan {
    const key = `${tag} embedded`;
    const known = this.variants.get(key);
    if (known) return known;
    const rules = this.rules.filter(({ reach }) => reach === 'embedded');
    return this.add(this.variants, key, tag, this.specification.fields.get(tag), rules);
  }

  private add(
    plans: Map<string, FieldPlan>,
    key: string,
    tag: string,
    definition: FieldSpec | undefined,
    rules: readonly Rule[],
  ): FieldPlan {
    const site = {
      specification: this.specification,
      tag,
      definition: tag === LEADER_TAG ? undefined : definition,
    };
    const plan = new FieldPlan(
      site,
      isSystemTag(tag) ? rules.filter(({ reach }) => reach === 'system') : rules,
    );
    if (plans.size < MOST_PLANS) plans.set(key, plan);
    return plan;
  }
}

const plans = new WeakMap<Specification, Plan>();

export function planFor(specification: Specification): Plan {
  let plan = plans.get(specification);
  if (!plan) plans.set(specification, (plan = new Plan(specification)));
  return plan;
}
