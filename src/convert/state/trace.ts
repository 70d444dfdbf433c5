import type { Field, Finding, Label, Location, MarcRecord, Subfield } from '../../record/index.ts';
import { LEADER_TAG } from '../../record/index.ts';
import type { Conversion, Fate, Link, Outcome } from '../conversion.ts';

/** A field or subfield of the result, or the leader. Its index is known only once the result is sorted. */
export type Target = Field | Subfield | typeof LEADER_TAG;

/** The positions or the indicator meant. */
export type Detail = Pick<Location, 'start' | 'end' | 'indicator'>;

/** Used in place of a subfield index to mean a control field's value, or a field as a whole. */
export const WHOLE = -1;

/** A place in a source record. A `field` below 0 is its leader. */
export function locationIn({ fields }: MarcRecord, field: number, subfield: number): Location {
  const source = field < 0 ? undefined : fields[field];
  if (!source) return { tag: LEADER_TAG };
  if (subfield === WHOLE || source.kind === 'control') return { tag: source.tag, field };
  return { tag: source.tag, field, subfield, code: source.subfields[subfield]?.code };
}

/** Written out, as a spread takes several times as long, and a record has dozens of coded positions. */
function withDetail({ tag, field, subfield, code }: Location, { start, end, indicator }: Detail): Location {
  return { tag, field, subfield, code, indicator, start, end };
}

/** What became of a part of the source. It is one small object, as most are never looked at. */
interface Step {
  readonly field: number;
  readonly subfield: number;
  /** The positions of the source that are meant. */
  readonly from: Detail | undefined;
  /** Undefined if it is not in the result. */
  target: Target | undefined;
  readonly detail: Detail | undefined;
  /** Undefined for a mere link. */
  readonly outcome: Outcome | undefined;
  readonly reason: Label | undefined;
}

/** Collects the steps of one conversion, and makes links and fates of them. */
export class Trace {
  private readonly steps: Step[] = [];
  private readonly source: MarcRecord;

  constructor(source: MarcRecord) {
    this.source = source;
  }

  add(
    field: number,
    subfield: number,
    outcome: Outcome | undefined,
    target?: Target,
    detail?: Detail,
    from?: Detail,
    reason?: Label,
  ): void {
    this.steps.push({ field, subfield, from, target, detail, outcome, reason });
  }

  /** Points the links to a part that the result no longer has at the part that stands for it. */
  redirect(replacements: ReadonlyMap<Target, Target>): void {
    for (const step of this.steps) step.target &&= replacements.get(step.target) ?? step.target;
  }

  /** A subfield that reaches the result in any part counts as converted; otherwise its first fate holds. */
  fates(): Fate[] {
    const rows: Fate[][] = [];
    for (const { field, subfield, outcome, reason } of this.steps) {
      if (!outcome || field < 0) continue;
      const source = locationIn(this.source, field, subfield);
      const [row, at] = [(rows[field] ??= []), source.subfield ?? 0];
      if (!row[at] || outcome === 'converted')
        row[at] = reason ? { source, outcome, reason } : { source, outcome };
    }
    const fates: Fate[] = [];
    rows.forEach((row) => row.forEach((fate) => fates.push(fate)));
    return fates;
  }

  /** The links to the leader, and to those of the result's fields that stand from `start` to before `end`. */
  links(fields: readonly Field[], start = 0, end = fields.length): Link[] {
    const places = new Map<Target, Location>([[LEADER_TAG, { tag: LEADER_TAG }]]);
    fields.slice(start, end).forEach((target, at) => {
      const { tag } = target;
      const field = start + at;
      places.set(target, { tag, field });
      if (target.kind === 'control') return;
      target.subfields.forEach((part, subfield) =>
        places.set(part, { tag, field, subfield, code: part.code }),
      );
    });
    const links: Link[] = [];
    for (const { field, subfield, from, target, detail } of this.steps) {
      const place = target && places.get(target);
      if (!place) continue;
      const source = locationIn(this.source, field, subfield);
      links.push({
        source: from ? withDetail(source, from) : source,
        target: detail ? withDetail(place, detail) : place,
      });
    }
    return links;
  }
}

/** Works out links and fates when they are first asked for, as checking a whole file needs few of them. */
export class TracedConversion implements Conversion {
  readonly record: MarcRecord;
  readonly findings: readonly Finding[];
  readonly #trace: Trace | undefined;
  #links: readonly Link[] | undefined;
  #fates: readonly Fate[] | undefined;

  constructor(record: MarcRecord, findings: readonly Finding[], trace: Trace | undefined) {
    this.record = record;
    this.findings = findings;
    this.#trace = trace;
  }

  get links(): readonly Link[] {
    return (this.#links ??= this.#trace?.links(this.record.fields) ?? []);
  }

  get fates(): readonly Fate[] {
    return (this.#fates ??= this.#trace?.fates() ?? []);
  }

  linksNear({ field }: Location): readonly Link[] {
    return this.#trace?.links(this.record.fields, field ?? 0, field === undefined ? 0 : field + 1) ?? [];
  }
}
