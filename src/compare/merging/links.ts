import type { Field } from '../../record/index.ts';
import { subfieldValue } from '../../record/index.ts';
import type { ComparedRow } from './comparison.ts';

/** What a merge makes of one row. */
export interface Outcome {
  readonly row: ComparedRow;
  /** Stands in place of the left field. */
  kept?: Field;
  added?: Field;
  readonly replaced: boolean;
}

/** `880-01/(N` in MARC 21, `a01` in UNIMARC. */
const LINK = /^(\s*\d{3}-|[a-z])(\d{2,}?)((?:\d{3})?(?:\D.*)?)$/;

export function linkOf(field: Field | undefined): string | undefined {
  return field?.kind === 'data' ? subfieldValue(field, '6') : undefined;
}

function numberOf(field: Field | undefined): number {
  return Number(LINK.exec(linkOf(field) ?? '')?.[2] ?? 0);
}

export function withLink(field: Field, link: string | undefined): Field {
  if (field.kind === 'control' || linkOf(field) === link) return field;
  const others = field.subfields.filter(({ code }) => code !== '6');
  return { ...field, subfields: link === undefined ? others : [{ code: '6', value: link }, ...others] };
}

/** Brings the partners of each linked field that is taken, under a number that is right in the left record. */
export function joinLinks(outcomes: readonly Outcome[], prepared: (field: Field) => Field): void {
  let highest = Math.max(0, ...outcomes.map(({ row }) => numberOf(row.left)));
  for (const theirs of new Set(outcomes.map(({ row }) => numberOf(row.right)).filter(Boolean))) {
    const group = outcomes.filter(({ row }) => numberOf(row.right) === theirs);
    if (!group.some(({ row, added, replaced }) => added ?? (replaced && !linkOf(row.left)))) continue;
    const isCopy = group.some(({ row, added }) => added && row.left && row.tag !== '880');
    const ours = isCopy ? undefined : group.map(({ row }) => numberOf(row.left)).find(Boolean);
    const number = String(ours ?? ++highest).padStart(2, '0');
    for (const outcome of group) {
      const { left, right } = outcome.row;
      const link = linkOf(right)?.replace(LINK, (_, head: string, __, tail: string) => head + number + tail);
      if (right && (isCopy || !left || outcome.added)) outcome.added = withLink(prepared(right), link);
      else if (outcome.kept && !numberOf(left)) outcome.kept = withLink(outcome.kept, link);
    }
  }
}
