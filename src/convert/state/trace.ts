import type { Field, Finding, Location, MarcRecord, Subfield } from '../../record/index.ts';
import { LEADER_TAG } from '../../record/index.ts';
import type { Conversion, Fate, Link } from '../conversion.ts';

/** A field or subfield of the result, or the leader. Its index is known only once the result is sorted. */
export type Target = Field | Subfield | typeof LEADER_TAG;

/** The positions or the indicator meant. */
export type Detail = Pick<Location, 'start' | 'end' | 'indicator'>;

/** Written out, as a spread takes several times as long, and a record has dozens of coded positions. */
export function withDetail(
  { tag, field, subfield, code }: Location,
  { start, end, indicator }: Detail,
): Location {
  return { tag, field, subfield, code, indicator, start, end };
}

/** Collects the links and fates of one conversion. */
export class Trace {
  private readonly pending: { source: Location; target: Target; detail?: Detail }[] = [];
  private readonly outcomes: Fate[] = [];

  link(source: Location, target: Target, detail?: Detail): void {
    this.pending.push({ source, target, detail });
  }

  /** Points the links to a part that the result no longer has at the part that stands for it. */
  redirect(replacements: ReadonlyMap<Target, Target>): void {
    for (const link of this.pending) link.target = replacements.get(link.target) ?? link.target;
  }

  settle(fate: Fate): void {
    this.outcomes.push(fate);
  }

  /** A subfield that reaches the result in any part counts as converted; otherwise its first fate holds. */
  fates(): Fate[] {
    const rows: Fate[][] = [];
    for (const fate of this.outcomes) {
      const { field = 0, subfield = 0 } = fate.source;
      const row = (rows[field] ??= []);
      if (!row[subfield] || fate.outcome === 'converted') row[subfield] = fate;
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
    for (const { source, target, detail } of this.pending) {
      const place = places.get(target);
      if (place) links.push({ source, target: detail ? withDetail(place, detail) : place });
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
