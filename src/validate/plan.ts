import places from '../../fieldspecs/rules/places.json';
import type { DataField, Severity } from '../record/index.ts';
import { FLAVOURS, LEADER_TAG, SEVERITIES, isSystemTag, subfieldValue } from '../record/index.ts';
import type { FieldSpec, Specification, SubfieldSpec } from '../spec/index.ts';
import { definitionOf } from '../spec/index.ts';
import type { Rule, Site } from './rule.ts';
import { atPlaces, isLocal, isRuleOn } from './rule.ts';
import { RULES } from './rules/index.ts';
import type { FieldSpot, Scan, ValueSpot } from './scan.ts';
import { BLANKS, Suspects } from './suspects.ts';

// Which rules run where is worked out once for a specification, so that a field costs only its own checks.

/** A rule as one profile has it. */
export interface ActiveRule {
  readonly rule: Rule;
  readonly id: string;
  readonly severity: Severity;
  /** The severity that the profile gives to all its findings. */
  readonly forced: Severity | undefined;
  /** The signs, of `Suspects`, that call for its `checkText`. */
  readonly signs: number;
}

/** One check of one rule. Steps all have one shape, which keeps the engine's loops fast. */
export interface Step<Subject> {
  readonly active: ActiveRule;
  readonly check: (subject: Subject) => void;
}

function steps<Subject>(
  rules: readonly ActiveRule[],
  pick: (rule: Rule) => Step<Subject>['check'] | undefined,
): Step<Subject>[] {
  const found: Step<Subject>[] = [];
  for (const active of rules) {
    const check = pick(active.rule);
    if (check) found.push({ active, check });
  }
  return found;
}

const hasFixedForm = atPlaces(places.keepsBlanks);

export interface ValuePlan {
  readonly keepsBlanks: boolean;
  readonly subfield: SubfieldSpec | undefined;
  readonly embeds: boolean;
  readonly steps: readonly Step<ValueSpot>[];
}

export class FieldPlan {
  readonly definition: FieldSpec | undefined;
  readonly follows: FieldSpec['follows'];
  /** A library's or a system's own field, which gets notices at most. */
  readonly isOwn: boolean;
  readonly fieldSteps: readonly Step<FieldSpot>[];
  readonly dataSteps: readonly Step<FieldSpot<DataField>>[];
  readonly repeatSteps: readonly Step<readonly FieldSpot[]>[];
  readonly textSteps: readonly Step<FieldSpot>[];
  readonly controlSteps: readonly Step<ValueSpot>[];
  /** The fields with this tag, during `scan`. Kept here, they save each record a map of its own. */
  spots: FieldSpot[] = [];
  scan: Scan | undefined = undefined;
  hasControl = false;
  private readonly byCode: (ValuePlan | undefined)[] = new Array<undefined>(128).fill(undefined);

  constructor(
    private readonly site: Site,
    private readonly rules: readonly ActiveRule[],
  ) {
    const here = rules.filter(({ rule }) => rule.fields?.(site) ?? true);
    this.definition = site.definition;
    this.follows = site.definition?.follows;
    this.isOwn = site.tag !== LEADER_TAG && (isSystemTag(site.tag) || isLocal(site));
    this.fieldSteps = steps(here, (rule) => rule.checkField);
    this.dataSteps = steps(here, (rule) => rule.prepareDataField?.(site) ?? rule.checkDataField);
    this.repeatSteps = steps(here, (rule) => rule.checkRepeats);
    this.textSteps = steps(here, (rule) => rule.checkText);
    this.controlSteps = this.valueSteps(site);
  }

  forCode(code: string): ValuePlan {
    const key = code.length === 1 ? code.charCodeAt(0) : 128;
    return key < 128 ? (this.byCode[key] ??= this.planCode(code)) : this.planCode(code);
  }

  private planCode(code: string): ValuePlan {
    const subfield = this.definition?.subfields?.get(code);
    const site = { ...this.site, code, subfield };
    const keepsBlanks = subfield?.layout !== undefined || hasFixedForm(site);
    return { subfield, keepsBlanks, embeds: subfield?.embeds ?? false, steps: this.valueSteps(site) };
  }

  private valueSteps(site: Site): Step<ValueSpot>[] {
    return steps(this.rules, (rule) =>
      rule.values?.(site) ? (rule.prepareValue?.(site) ?? rule.checkValue) : undefined,
    );
  }
}

/** Damaged input can hold any number of distinct tags; real catalogues stay far below this. */
const MOST_PLANS = 4000;

export class Plan {
  readonly recordSteps: readonly Step<Scan>[];
  readonly leader: FieldPlan;
  readonly suspects: Suspects;
  private readonly rules: readonly ActiveRule[];
  private readonly plans = new Map<string, FieldPlan>();
  private readonly variants = new Map<string, FieldPlan>();

  constructor(readonly specification: Specification) {
    const { flavour, profile, fields } = specification;
    const rules = RULES.filter(
      (rule) => (rule.flavours ?? FLAVOURS).some((name) => name === flavour) && isRuleOn(rule, profile),
    );
    this.suspects = new Suspects(rules.flatMap((rule) => rule.suspect ?? []));
    this.rules = rules.map((rule) => ({
      rule,
      id: rule.id,
      severity: rule.severity,
      forced: SEVERITIES.find((severity) => severity === profile.rules[rule.id]),
      signs: this.suspects.signOf(rule.suspect) | (rule.suspectsBlanks ? BLANKS : 0),
    }));
    this.recordSteps = steps(this.rules, (rule) => rule.checkRecord);
    this.leader = new FieldPlan(
      { specification, tag: LEADER_TAG, definition: fields.get(LEADER_TAG) },
      this.rules,
    );
  }

  /** Keeps memory flat. Called between records, as plans hold the fields of the one being checked. */
  trim(): void {
    if (this.plans.size > MOST_PLANS) this.plans.clear();
    if (this.variants.size > MOST_PLANS) this.variants.clear();
  }

  forTag(tag: string): FieldPlan {
    return this.plans.get(tag) ?? this.add(this.plans, tag, tag, this.specification.fields.get(tag));
  }

  /** For a field that takes its structure from another one. */
  forFollower(scan: Scan, field: DataField, follows: FieldSpec['follows']): FieldPlan {
    const { record, specification } = scan;
    const model = follows === 'linkage' ? subfieldValue(field, '6')?.slice(0, 3) : scan.headingTag;
    const key = `${field.tag} as ${model}`;
    return (
      this.variants.get(key) ??
      this.add(this.variants, key, field.tag, definitionOf(specification, record, field))
    );
  }

  forEmbedded(tag: string): FieldPlan {
    const key = `${tag} embedded`;
    const known = this.variants.get(key);
    if (known) return known;
    const rules = this.rules.filter(({ rule }) => rule.reach === 'embedded');
    return this.add(this.variants, key, tag, this.specification.fields.get(tag), rules);
  }

  private add(
    plans: Map<string, FieldPlan>,
    key: string,
    tag: string,
    definition: FieldSpec | undefined,
    rules = this.rules,
  ): FieldPlan {
    const site = {
      specification: this.specification,
      tag,
      definition: tag === LEADER_TAG ? undefined : definition,
    };
    const plan = new FieldPlan(
      site,
      isSystemTag(tag) ? rules.filter(({ rule }) => rule.reach === 'system') : rules,
    );
    plans.set(key, plan);
    return plan;
  }
}

const plans = new WeakMap<Specification, Plan>();

export function planFor(specification: Specification): Plan {
  let plan = plans.get(specification);
  if (!plan) plans.set(specification, (plan = new Plan(specification)));
  return plan;
}
