import type { DataField, Finding, Subfield } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';
import { safe, setSubfields } from '../authoring/index.ts';
import { FieldElement } from './element.ts';
import type { ActiveRule } from './field-checks.ts';
import { FieldOccurrence } from './occurrence.ts';
import type { RecordReview } from './record-review.ts';

// A fix holds a copy of its field, so fixing thousands of subfields one by one takes quadratic time. Here each
// subfield is checked in a short excerpt of the field, and the repairs of one rule are joined into one fix.

const messages = defineMessages({
  more: {
    en: 'Field {tag} has more faults of this kind than are listed ({rule}). Not listed: {count}.',
    cs: 'Pole {tag} má více chyb tohoto druhu, než je vypsáno ({rule}). {count|Zbývá|Zbývají|Zbývá} ještě {#count}.',
  },
  all: { en: 'Correct them throughout the field', cs: 'Opravit totéž v celém poli' },
});

/** The findings of one rule that have a safe fix, or those that have none. */
interface Batch {
  readonly active: ActiveRule;
  readonly first: Finding;
  readonly sure: boolean;
  /** What takes the place of the subfield at each index. */
  readonly repairs: Map<number, readonly Subfield[]>;
  unlisted: number;
}

/** What the finding's first fix puts in place of the subfield, if it changes nothing else. */
function repairOf({ fixes }: Finding, excerpt: DataField, at: number): readonly Subfield[] | undefined {
  const [edit, another] = fixes[0]?.edits ?? [];
  if (another || edit?.type !== 'replaceField' || edit.field.kind !== 'data') return undefined;
  const { tag, ind1, ind2, subfields } = edit.field;
  const end = subfields.length - (excerpt.subfields.length - at - 1);
  if (end < at || tag !== excerpt.tag || ind1 !== excerpt.ind1 || ind2 !== excerpt.ind2) return undefined;
  const isKept = excerpt.subfields.every(({ code, value }, index) => {
    const kept = subfields[index < at ? index : index - at - 1 + end];
    return index === at || (kept?.code === code && kept.value === value);
  });
  return isKept ? subfields.slice(at, end) : undefined;
}

/** Sums up, rule by rule, the faults after the first `listed` subfields. Each fix mends the whole field. */
export function reportUnlisted(
  occurrence: FieldOccurrence<DataField>,
  review: RecordReview,
  listed: number,
): void {
  const { field, checks, index, repetition } = occurrence;
  const { subfields } = field;
  // Rules consult the next subfield and the first of each code, such as $2, so every excerpt has them.
  const firsts = [...(checks.definition?.subfields?.keys() ?? [])].map((code) => occurrence.indexOf(code));
  const context = firsts.filter((at) => at >= 0);
  const batches = new Map<string, Batch>();
  // The findings are grouped by their fixes, even if these are not wanted.
  const { wantsFixes } = review;
  review.wantsFixes = true;
  for (const [at, { code, value }] of subfields.entries()) {
    const forCode = checks.forCode(code);
    if (forCode.embeds) break;
    const shown = [...new Set([...context, at, at + 1])].sort((a, b) => a - b);
    const excerpt = { ...field, subfields: shown.flatMap((other) => subfields[other] ?? []) };
    const part = new FieldOccurrence(review, excerpt, index, checks, repetition);
    const element = new FieldElement(part, value, shown.indexOf(at), code, forCode.subfield);
    for (const { active, run } of forCode.checks) {
      const known = review.findings.length;
      review.rule = active;
      run(element);
      for (const finding of review.findings.splice(known)) {
        const repair = repairOf(finding, excerpt, element.index);
        const sure = repair !== undefined && finding.fixes[0]?.safe === true;
        const key = `${active.id} ${finding.severity} ${sure}`;
        const batch: Batch = batches.get(key) ?? {
          active,
          first: finding,
          sure,
          repairs: new Map(),
          unlisted: 0,
        };
        batches.set(key, batch);
        if (repair) batch.repairs.set(at, repair);
        if (at >= listed) batch.unlisted++;
      }
    }
  }
  review.wantsFixes = wantsFixes;
  for (const { active, first, sure, repairs, unlisted } of batches.values()) {
    if (unlisted === 0) continue;
    const mended = subfields.flatMap((old, at) => repairs.get(at) ?? old);
    const canMend = repairs.size > 0 && mended.length > 0;
    review.rule = active;
    occurrence.report(messages.more({ tag: field.tag, rule: active.rule.title, count: unlisted }), {
      severity: first.severity,
      fixes: canMend ? [safe(setSubfields(occurrence, messages.all(), mended), sure)] : [],
    });
  }
}
