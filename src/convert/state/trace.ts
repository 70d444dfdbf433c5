import type { Field, Location, Subfield } from '../../record/index.ts';
import { LEADER_TAG } from '../../record/index.ts';
import type { Fate, Link } from '../conversion.ts';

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
  private readonly outcomes: Fate[][] = [];

  link(source: Location, target: Target, detail?: Detail): void {
    this.pending.push({ source, target, detail });
  }

  /** Points the links to a part that the result no longer has at the part that stands for it. */
  redirect(replacements: ReadonlyMap<Target, Target>): void {
    for (const link of this.pending) link.target = replacements.get(link.target) ?? link.target;
  }

  /** A subfield that reaches the result in any part counts as converted; otherwise its first fate holds. */
  settle(fate: Fate): void {
    const { field = 0, subfield = 0 } = fate.source;
    const row = (this.outcomes[field] ??= []);
    if (!row[subfield] || fate.outcome === 'converted') row[subfield] = fate;
  }

  fates(): Fate[] {
    const fates: Fate[] = [];
    this.outcomes.forEach((row) => row.forEach((fate) => fates.push(fate)));
    return fates;
  }

  links(fields: readonly Field[]): Link[] {
    const places = new Map<Target, Location>([[LEADER_TAG, { tag: LEADER_TAG }]]);
    fields.forEach((target, field) => {
      const { tag } = target;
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
