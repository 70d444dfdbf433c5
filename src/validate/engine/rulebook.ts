import type { DataField, MarcRecord } from '../../record/index.ts';
import { FLAVOURS, LEADER_TAG, SEVERITIES, OTHER_TAG, isSystemTag, tagNumber } from '../../record/index.ts';
import type { FieldSpec, Specification } from '../../spec/index.ts';
import { definitionOf } from '../../spec/index.ts';
import type { Content, Review, Rule } from '../authoring/index.ts';
import { isRuleOn } from '../authoring/index.ts';
import { RULES } from '../rules/index.ts';
import type { ByteFilter } from './byte-filter.ts';
import { ContentFilter } from './content-filter.ts';
import type { ActiveRule, Check } from './field-checks.ts';
import { FieldChecks, toCheck } from './field-checks.ts';
import { ALWAYS, FIELD_SHORTCUTS } from './shortcuts.ts';

/** Damaged input can hold any number of distinct tags; real catalogues stay far below this. */
const MOST_TAGS = 4000;
const EVERY_BIT = -1;

function contentOf(rule: Rule): Content | undefined {
  return rule.each === 'field' ? rule.containing : undefined;
}

/** Its table takes some milliseconds to build, so all rulebooks share one. */
let contentFilter: ContentFilter | undefined;

/** The rules of one specification and profile, sorted by the tags that they apply to. */
export class Rulebook {
  readonly recordChecks: Check<Review>[] = [];
  readonly leader: FieldChecks;
  /** Never read. If no review is left in memory, V8 forgets their classes and throws away the compiled rules. */
  lastReview: Review | undefined;
  readonly contentFilter = (contentFilter ??= new ContentFilter(
    RULES.flatMap((rule) => contentOf(rule) ?? []),
  ));
  private readonly rules: readonly ActiveRule[];
  private readonly byNumber = new Array<FieldChecks | undefined>(OTHER_TAG + 1).fill(undefined);
  private readonly byTag = new Map<string, FieldChecks>();
  /** For fields whose checks depend on more than their tag. */
  private readonly variants = new Map<string, FieldChecks>();

  private knownByteFilter: ByteFilter | undefined;

  /** Without shortcuts every rule is called wherever it applies, which tests compare with the usual way. */
  constructor(
    readonly specification: Specification,
    readonly takesShortcuts = true,
    only?: string,
  ) {
    const { flavour, profile, fields } = specification;
    const rules = RULES.filter(
      (rule) =>
        (only ?? rule.id) === rule.id &&
        (rule.flavours ?? FLAVOURS).some((name) => name === flavour) &&
        isRuleOn(rule, profile),
    );
    this.rules = rules.map((rule) => ({
      rule,
      id: rule.id,
      severity: rule.severity,
      forced: SEVERITIES.find((severity) => severity === profile.rules[rule.id]),
      bits: takesShortcuts ? this.bitsOf(rule) : EVERY_BIT,
    }));
    for (const active of this.rules)
      if (active.rule.each === 'record') this.recordChecks.push(toCheck(active, active.rule.check));
    const leader = { specification, tag: LEADER_TAG, definition: fields.get(LEADER_TAG) };
    this.leader = new FieldChecks(LEADER_TAG, leader, this.rules, takesShortcuts);
  }

  /** Made when it is first needed, as the page has no use for it. */
  get byteFilter(): ByteFilter {
    return (this.knownByteFilter ??= this.contentFilter.byteFilter(
      this.rules.reduce((all, { rule, bits }) => (contentOf(rule) ? all | bits : all), 0),
    ));
  }

  /** Keeps memory flat. */
  trim(): void {
    if (this.byTag.size > MOST_TAGS) this.byTag.clear();
    if (this.variants.size > MOST_TAGS) this.variants.clear();
  }

  forTag(tag: string): FieldChecks {
    return this.byNumber[tagNumber(tag)] ?? this.lookUp(tag);
  }

  /** For a field, such as 880, that takes its indicators and subfields from the field with the tag `model`. */
  forFollower(record: MarcRecord, field: DataField, model: string | undefined): FieldChecks {
    const key = `${field.tag} as ${model}`;
    return (
      this.variants.get(key) ??
      this.add(this.variants, key, field.tag, definitionOf(this.specification, record, field))
    );
  }

  forEmbedded(tag: string): FieldChecks {
    const key = `${tag} embedded`;
    const known = this.variants.get(key);
    if (known) return known;
    const rules = this.rules.filter(({ rule }) => rule.reach === 'embedded');
    return this.add(this.variants, key, tag, this.specification.fields.get(tag), rules);
  }

  private lookUp(tag: string): FieldChecks {
    const checks = this.byTag.get(tag) ?? this.add(this.byTag, tag, tag, this.specification.fields.get(tag));
    if (tagNumber(tag) !== OTHER_TAG) this.byNumber[tagNumber(tag)] = checks;
    return checks;
  }

  private bitsOf(rule: Rule): number {
    const content = contentOf(rule);
    return content ? this.contentFilter.bitOf(content) : (FIELD_SHORTCUTS.get(rule.id) ?? ALWAYS);
  }

  private add(
    known: Map<string, FieldChecks>,
    key: string,
    tag: string,
    definition: FieldSpec | undefined,
    rules = this.rules,
  ): FieldChecks {
    const { specification, takesShortcuts } = this;
    // A field that is tagged LDR is not the leader.
    const place = { specification, tag, definition: tag === LEADER_TAG ? undefined : definition };
    const applicable = isSystemTag(tag) ? rules.filter(({ rule }) => rule.reach === 'system') : rules;
    const checks = new FieldChecks(key, place, applicable, takesShortcuts);
    known.set(key, checks);
    return checks;
  }
}

const rulebooks = new WeakMap<Specification, Map<string | undefined, Rulebook>>();

/** With `only`, the rulebook has that one rule. */
export function rulebookFor(specification: Specification, only?: string): Rulebook {
  let known = rulebooks.get(specification);
  if (!known) rulebooks.set(specification, (known = new Map()));
  let rulebook = known.get(only);
  if (!rulebook) known.set(only, (rulebook = new Rulebook(specification, true, only)));
  return rulebook;
}
