import { diffArrays } from 'diff';
import { leaderLine, lineText } from '../formats/index.ts';
import type { Edit, Field, MarcRecord } from '../record/index.ts';
import { applyEdits, settle } from '../record/index.ts';

/** One line added, removed or changed. */
export interface Difference {
  readonly before?: string;
  readonly after?: string;
  /** Takes this one difference back in the later record. */
  readonly revert: Edit;
}

/** The line form tells any two fields apart, even a blank from a `#` that stands for it. */
function linesOf(record: MarcRecord): string[] {
  return lineText(record).split('\n');
}

function fieldLine(field: Field): string {
  return linesOf({ leader: '', fields: [field] })[1] ?? '';
}

/** How many characters two lines share at their ends; 0 unless they have the same tag or differ only in it. */
function likeness(a: string, b: string): number {
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && a[head] === b[head]) head += 1;
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail += 1;
  return head > 3 || a.slice(3) === b.slice(3) ? head + tail : 0;
}

/** With more pairs of lines than this to weigh, lines are paired by their places. */
const MOST_PAIRS = 40_000;

type Pair = readonly [removed: number | undefined, added: number | undefined];

/** Pairs removed lines with the added ones that are most like them, keeping the order of both. */
function aligned(removed: readonly string[], added: readonly string[]): Pair[] {
  const width = added.length + 1;
  if (removed.length * added.length > MOST_PAIRS) {
    const within = (lines: readonly string[], at: number): number | undefined =>
      at < lines.length ? at : undefined;
    return Array.from({ length: Math.max(removed.length, added.length) }, (_, at) => [
      within(removed, at),
      within(added, at),
    ]);
  }
  const scores = new Uint32Array((removed.length + 1) * width);
  const best = (old: number, next: number): number => scores[old * width + next] ?? 0;
  const asPair = (old: number, next: number): number => {
    const like = likeness(removed[old] ?? '', added[next] ?? '');
    return like && like + best(old + 1, next + 1);
  };
  for (let old = removed.length - 1; old >= 0; old -= 1) {
    for (let next = added.length - 1; next >= 0; next -= 1)
      scores[old * width + next] = Math.max(asPair(old, next), best(old + 1, next), best(old, next + 1));
  }
  const pairs: Pair[] = [];
  for (let [old, next] = [0, 0]; old < removed.length || next < added.length;) {
    const score = best(old, next);
    if (score > 0 && score === asPair(old, next)) pairs.push([old++, next++]);
    else if (old < removed.length && score === best(old + 1, next)) pairs.push([old++, undefined]);
    else pairs.push([undefined, next++]);
  }
  return pairs;
}

function paired(removed: readonly Field[], added: readonly Field[], start: number): Difference[] {
  const [oldLines, newLines] = [removed.map(fieldLine), added.map(fieldLine)];
  let place = start;
  return aligned(oldLines, newLines).map(([old = -1, next = -1]): Difference => {
    const [field, before, after] = [removed[old], oldLines[old], newLines[next]];
    if (!field) return { after, revert: { type: 'removeField', at: place++ } };
    if (after === undefined) return { before, revert: { type: 'insertField', at: place, field } };
    return { before, after, revert: { type: 'replaceField', at: place++, field } };
  });
}

export function differences(before: MarcRecord, after: MarcRecord): Difference[] {
  const [oldLeader, ...oldLines] = linesOf(before);
  const [newLeader, ...newLines] = linesOf(after);
  const found: Difference[] = [];
  if (oldLeader !== newLeader) {
    found.push({ before: oldLeader, after: newLeader, revert: { type: 'setLeader', value: before.leader } });
  }
  let [oldAt, newAt, oldStart, newStart] = [0, 0, 0, 0];
  const closeRun = (): void => {
    found.push(
      ...paired(before.fields.slice(oldStart, oldAt), after.fields.slice(newStart, newAt), newStart),
    );
  };
  for (const { added, removed, count } of diffArrays(oldLines, newLines)) {
    if (!added && !removed) closeRun();
    if (!added) oldAt += count;
    if (!removed) newAt += count;
    if (!added && !removed) [oldStart, newStart] = [oldAt, newAt];
  }
  closeRun();
  return found;
}

/** Without the subfields that the form only offers. */
function typedLine(field: Field): string {
  return fieldLine(settle({ leader: '', fields: [field] }).record.fields[0] ?? field);
}

/** What a few edits would change, without comparing whole records. */
export function effectsOf(
  record: MarcRecord,
  edits: readonly Edit[],
): Pick<Difference, 'before' | 'after'>[] {
  let now = record;
  return edits.map((edit, at) => {
    const { leader, fields } = now;
    if (at + 1 < edits.length) now = applyEdits(now, [edit]);
    if (edit.type === 'setLeader') return { before: leaderLine(leader), after: leaderLine(edit.value) };
    const old = edit.type === 'insertField' ? undefined : fields[edit.at];
    const field = edit.type === 'moveField' ? old : edit.type === 'removeField' ? undefined : edit.field;
    return { before: old && typedLine(old), after: field && typedLine(field) };
  });
}
