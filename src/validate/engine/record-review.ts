import type { DataField, Finding, Fix, Location, MarcRecord, Message, Severity } from '../../record/index.ts';
import { LEADER_TAG, SEVERITIES, placeForTag, subfieldValue } from '../../record/index.ts';
import type { Specification } from '../../spec/index.ts';
import type { DataElement, Details, Occurrence, Review } from '../authoring/index.ts';
import { isData } from '../authoring/index.ts';
import { FieldElement } from './element.ts';
import type { ActiveRule, FieldChecks } from './field-checks.ts';
import { FieldOccurrence } from './occurrence.ts';
import type { Rulebook } from './rulebook.ts';

/** Made from an array of objects: V8 takes `[]` for one of numbers, and loops that meet both kinds are slower. */
const NONE: readonly never[] = [{} as never].slice(1);

function milder(a: Severity, b: Severity): Severity {
  return SEVERITIES.indexOf(a) > SEVERITIES.indexOf(b) ? a : b;
}

export class RecordReview implements Review {
  readonly findings: Finding[] = [];
  readonly occurrences: FieldOccurrence[] = [];
  readonly specification: Specification;
  readonly field008: DataElement | undefined;
  /** No subfield has what a rule names in `containing`. False if that is not known. */
  readonly hasOrdinarySubfields: boolean;
  /** The rule that is running, in whose name findings are reported. */
  rule: ActiveRule | undefined;
  private readonly byTag = new Map<string, Occurrence[]>();
  /** A tag has both control and data fields. */
  private hasMixedTag = false;
  private readonly derivations: unknown[] = [];
  private readonly facts: unknown[] = [];
  private knownHeadingTag: string | undefined;
  private knownIndexes: Map<string, number> | undefined;

  constructor(
    readonly record: MarcRecord,
    readonly rulebook: Rulebook,
    public wantsFixes: boolean,
    bytes?: Uint8Array,
  ) {
    this.hasOrdinarySubfields =
      !!bytes && rulebook.byteFilter.hasOrdinarySubfields(bytes, record.fields.length);
    this.specification = rulebook.specification;
    for (const field of record.fields) {
      const forTag = rulebook.forTag(field.tag);
      const checks = forTag.follows && field.kind === 'data' ? this.followerChecks(field, forTag) : forTag;
      const group = this.byTag.get(field.tag);
      const repetition = group?.length ?? 0;
      const occurrence = new FieldOccurrence(this, field, this.occurrences.length, checks, repetition);
      this.occurrences.push(occurrence);
      if (!group) this.byTag.set(field.tag, [occurrence]);
      else {
        group.push(occurrence);
        this.hasMixedTag ||= group[0]?.field.kind !== field.kind;
      }
    }
    const first = this.all('008')[0];
    const element = first?.field.kind === 'control' ? new FieldElement(first, first.field.value) : undefined;
    this.field008 = element?.shifted ? undefined : element;
  }

  private followerChecks(field: DataField, { follows }: FieldChecks): FieldChecks {
    const model = follows === 'linkage' ? subfieldValue(field, '6')?.slice(0, 3) : this.headingTag;
    return this.rulebook.forFollower(this.record, field, model);
  }

  /** The tag of an authority record's first heading; empty if it has none. */
  private get headingTag(): string {
    const { record, specification } = this;
    return (this.knownHeadingTag ??=
      record.fields.find(({ tag }) => specification.headingTags?.test(tag))?.tag ?? '');
  }

  once<Fact>(derive: (review: Review) => Fact): Fact {
    const known = this.derivations.indexOf(derive);
    if (known >= 0) return this.facts[known] as Fact;
    const fact = derive(this);
    this.derivations.push(derive);
    this.facts.push(fact);
    return fact;
  }

  indexFor(tag: string): number {
    const indexes = (this.knownIndexes ??= new Map<string, number>());
    const index = indexes.get(tag) ?? placeForTag(this.record, tag);
    indexes.set(tag, index);
    return index;
  }

  all(tag: string): readonly Occurrence[] {
    return this.byTag.get(tag) ?? NONE;
  }

  data(tag: string): readonly Occurrence<DataField>[] {
    const group = this.byTag.get(tag);
    if (!group) return NONE;
    const isAllData = !this.hasMixedTag && group[0]?.field.kind === 'data';
    return isAllData ? (group as Occurrence<DataField>[]) : group.filter(isData);
  }

  has(tag: string): boolean {
    return this.byTag.has(tag);
  }

  /** The fixes of a finding. Those that a rule has put off making are made only if they are wanted. */
  fixesIn({ fixes = NONE }: Details): readonly Fix[] {
    return !this.wantsFixes ? NONE : typeof fixes === 'function' ? fixes() : fixes;
  }

  report(location: Location, message: Message, details: Details = {}, gravest: Severity = 'error'): void {
    const { rule } = this;
    if (!rule) return;
    const chosen = rule.forced ?? details.severity ?? rule.severity;
    const isOwn = location.tag !== LEADER_TAG && this.rulebook.forTag(location.tag).isOwn;
    const severity = isOwn ? 'notice' : gravest === 'error' ? chosen : milder(chosen, gravest);
    this.findings.push({ rule: rule.id, severity, location, message, fixes: this.fixesIn(details) });
  }
}
