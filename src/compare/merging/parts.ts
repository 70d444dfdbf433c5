import type { DataField, Field, Location, Subfield } from '../../record/index.ts';
import { formatLocation } from '../../record/index.ts';
import type { FieldSpec, Layout } from '../../spec/index.ts';
import { codeAt, layoutOf } from '../../spec/index.ts';
import type { ComparedPart } from './comparison.ts';
import { bareText } from './likeness.ts';

const LIKENESSES: readonly ((a: Subfield, b: Subfield) => boolean)[] = [
  (a, b) => a.value === b.value,
  (a, b) => bareText(a.value) === bareText(b.value),
  () => true,
];

function positionParts(place: Location, layout: Layout, left: string, right: string): ComparedPart[] {
  return layout.positions.flatMap((position) => {
    const { start, end, label, computed } = position;
    const [ours = '', theirs = ''] = [left, right].map((value) =>
      value.padEnd(end + 1).slice(start, end + 1),
    );
    if (computed || start >= Math.max(left.length, right.length)) return [];
    // A blank is a statement where the format lists it as a code.
    const uncoded =
      /^\|+$/.test(ours) || (ours.trim() === '' && !codeAt(position, ' '.repeat(position.unit)));
    const at = formatLocation({ ...place, start, end });
    return { place: at, label, start, left: ours, right: start < right.length ? theirs : undefined, uncoded };
  });
}

function subfieldParts(left: DataField, right: DataField, definition?: FieldSpec): ComparedPart[] {
  const partners = new Map<number, number>();
  const free = new Set(left.subfields.keys());
  for (const alike of LIKENESSES) {
    right.subfields.forEach((theirs, rightAt) => {
      if (partners.has(rightAt)) return;
      const leftAt = left.subfields.findIndex(
        (ours, at) => free.has(at) && ours.code === theirs.code && alike(ours, theirs),
      );
      if (free.delete(leftAt)) partners.set(rightAt, leftAt);
    });
  }
  const pairs: { code: string; leftAt?: number; rightAt?: number }[] = left.subfields.map(
    ({ code }, leftAt) => ({
      code,
      leftAt,
      rightAt: [...partners].find(([, at]) => at === leftAt)?.[0],
    }),
  );
  // A subfield that only the right field has goes after the one that it follows there.
  right.subfields.forEach(({ code }, rightAt) => {
    if (partners.has(rightAt)) return;
    const before = pairs.findIndex((pair) => pair.rightAt === rightAt - 1);
    let at = before < 0 && pairs[0]?.code === '6' ? 1 : before + 1;
    const isEarlier = (other = code): boolean => other >= 'a' && (code < 'a' || other < code);
    while (pairs[at]?.rightAt === undefined && pairs[at] && isEarlier(pairs[at]?.code)) at++;
    pairs.splice(at, 0, { code, rightAt });
  });
  return pairs.flatMap((pair): ComparedPart[] => {
    const [ours, theirs] = [
      left.subfields[pair.leftAt ?? -1]?.value,
      right.subfields[pair.rightAt ?? -1]?.value,
    ];
    const { label, layout } = definition?.subfields?.get(pair.code) ?? {};
    const place = { tag: left.tag, code: pair.code };
    return layout && ours && theirs
      ? positionParts(place, layout, ours, theirs).map((part) => ({ ...part, ...pair }))
      : [{ ...pair, place: formatLocation(place), label, left: ours, right: theirs }];
  });
}

/** The parts of two like fields, paired. None for control fields that have no positions. */
export function partsOf(
  left: Field,
  right: Field,
  leaders: readonly [string, string],
  definition: FieldSpec | undefined,
): ComparedPart[] {
  const { tag } = left;
  if (left.kind === 'data' && right.kind === 'data') {
    const indicators = ([1, 2] as const).map((indicator) => ({
      place: formatLocation({ tag, indicator }),
      label: definition?.[`indicator${indicator}`]?.label,
      indicator,
      left: left[`ind${indicator}`],
      right: right[`ind${indicator}`],
    }));
    return [...indicators, ...subfieldParts(left, right, definition)];
  }
  if (left.kind === 'data' || right.kind === 'data' || !definition) return [];
  const ours = layoutOf(definition, leaders[0], left.value);
  // Positions of different materials mean different things, so only the common ones are compared.
  const layout = ours === layoutOf(definition, leaders[1], right.value) ? ours : definition.layout;
  return layout ? positionParts({ tag }, layout, left.value, right.value) : [];
}
