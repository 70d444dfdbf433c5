import type { DataField, Finding, Location, MarcRecord, Message, Severity } from '../../record/index.ts';
import { LEADER_TAG, SEVERITIES, placeForTag, subfieldValue } from '../../record/index.ts';
import type { Specification } from '../../spec/index.ts';
import type { DataElement, Details, Occurrence, Review } from '../authoring/index.ts';
import { isData } from '../authoring/index.ts';
import { FieldElement } from './element.ts';
import type { ActiveRule, FieldChecks } from './field-checks.ts';
import { FieldOccurrence } from './occurrence.ts';
import type { Rulebook } from './rulebook.ts';

const NONE: readonly never[] = [];
const NO_OCCURRENCES: Occurrence[] = [];

function milder(a: Severity, b: Severity): Severity {
  return SEVERITIES.indexOf(a) > SEVERITIES.indexOf(b) ? a : b;
}

export class RecordReview implements Review {
  readonly findings: Finding[] = [];
  readonly occurrences: FieldOccurrence[] = [];
  readonly specification: Specification;
  readonly field008: DataElement | undefined;
  /** The rule that is running, in whose name findings are reported. */
  rule: ActiveRule | undefined;
  private readonly tags: FieldChecks[] = [];
  private readonly derivations: unknown[] = [];
  private readonly facts: unknown[] = [];
  private knownHeadingTag: string | undefined;
  private knownIndexes: Map<string, number> | undefined;

  constructor(
    readonly record: MarcRecord,
    readonly rulebook: Rulebook,
  ) {
    this.specification = rulebook.specification;
    for (const field of record.fields) {
      const forTag = rulebook.forTag(field.tag);
      const checks = forTag.follows && field.kind === 'data' ? this.followerChecks(field, forTag) : forTag;
      const repetition = forTag.review === this ? forTag.occurrences.length : 0;
      const occurrence = new FieldOccurrence(this, field, this.occurrences.length, checks, repetition);
      this.occurrences.push(occurrence);
      if (repetition > 0) forTag.occurrences.push(occurrence);
      else {
        this.tags.push(forTag);
        forTag.review = this;
        forTag.occurrences = [occurrence];
      }
      forTag.hasControlField = field.kind === 'control' || (repetition > 0 && forTag.hasControlField);
    }
    const first = this.all('008')[0];
    const element = first?.field.kind === 'control' ? new FieldElement(first, first.field.value) : undefined;
    this.field008 = element?.shifted ? undefined : element;
  }

  /**
   * Removes the record from the rulebook. If the long-lived rulebook still pointed to it, the garbage collector
   * would move every record to its old generation, which is slow to clear.
   */
  close(): void {
    for (const forTag of this.tags) {
      forTag.review = undefined;
      forTag.occurrences = NO_OCCURRENCES;
    }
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
    const { review, occurrences } = this.rulebook.forTag(tag);
    return review === this ? occurrences : NONE;
  }

  data(tag: string): readonly Occurrence<DataField>[] {
    const { review, occurrences, hasControlField } = this.rulebook.forTag(tag);
    if (review !== this) return NONE;
    return hasControlField ? occurrences.filter(isData) : (occurrences as Occurrence<DataField>[]);
  }

  has(tag: string): boolean {
    return this.rulebook.forTag(tag).review === this;
  }

  report(location: Location, message: Message, details: Details = {}, gravest: Severity = 'error'): void {
    const { rule } = this;
    if (!rule) return;
    const chosen = rule.forced ?? details.severity ?? rule.severity;
    const isOwn = location.tag !== LEADER_TAG && this.rulebook.forTag(location.tag).isOwn;
    const severity = isOwn ? 'notice' : gravest === 'error' ? chosen : milder(chosen, gravest);
    this.findings.push({ rule: rule.id, severity, location, message, fixes: details.fixes ?? NONE });
  }
}
