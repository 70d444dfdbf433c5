import { BLANK_INDICATOR } from './tag-line.ts';

// Which position an indicator stands in, from the text between the tag and the first subfield (its head).

export type Indicators =
  | { readonly ind1: string; readonly ind2: string }
  /** One value whose column was lost. */
  | { readonly lone: string; readonly hint?: 1 | 2 };

/**
 * The column of the first indicator in a record laid out with spaces, if its heads prove one: Aleph writes
 * `24510`, the others `245 10`.
 */
export function indicatorColumn(heads: readonly string[]): number | undefined {
  if (heads.some((head) => /^\d/.test(head)))
    return heads.some((head) => /^\s+\S\s?\S/.test(head)) ? undefined : 0;
  const width = heads[0]?.length ?? 0;
  if (heads.some((head) => head.length !== width || head.includes('\t'))) return undefined;
  // `650 7 $a` is also what is left when a page collapses the spaces.
  if (heads.every((head) => /^\s\S\s$/.test(head))) return undefined;
  const pair = heads.map((head) => head.search(/\S\S/)).find((at) => at >= 0);
  return pair ?? (width === 3 || width === 4 ? 1 : undefined);
}

export function readIndicators(head: string, column: number | undefined): Indicators {
  const [first = ' ', second] = Array.from(head.replace(/\s/g, ''), (sign) =>
    sign.replace(BLANK_INDICATOR, ' '),
  );
  if (second !== undefined || first === ' ') return { ind1: first, ind2: second ?? ' ' };
  const at = head.indexOf(first);
  const inPosition = (position: number): Indicators =>
    position === 1 ? { ind1: first, ind2: ' ' } : { ind1: ' ', ind2: first };
  if (at === 0) return inPosition(1);
  const cells = head.split('\t');
  const cell = cells.findIndex((text) => text.includes(first));
  if (cells.length === 4 && (cell === 1 || cell === 2)) return inPosition(cell);
  if (column !== undefined && cell === 0 && (at === column || at === column + 1)) {
    return inPosition(at - column + 1);
  }
  // The columns prove nothing, so the spacing gives only a hint. It is used where the tag allows the value in
  // both positions.
  const shape = head.replace(/\S/, '0').replace(/[^\S\t]/g, ' ');
  if (/^( 0\t| {2}0 ?$| ?\t 0\t)/.test(shape)) return { lone: first, hint: 2 };
  return { lone: first, hint: /^( 0 {2}$| ?\t0 \t)/.test(shape) ? 1 : undefined };
}
