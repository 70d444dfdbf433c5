import { diffArrays } from 'diff';
import type { Edit, Field, MarcRecord } from '../record/index.ts';
import { applyEdits, formatField, formatRecord } from '../record/index.ts';

/** One line added, removed or changed. */
export interface Difference {
  readonly before?: string;
  readonly after?: string;
  /** Takes this one difference back in the later record. */
  readonly revert: Edit;
}

function leaderLine(leader: string): string {
  return formatRecord({ leader, fields: [] }).join();
}

function paired(removed: readonly Field[], added: readonly Field[], start: number): Difference[] {
  const unpaired = [...removed];
  const changed = added.map((field, offset): Difference => {
    const [at, after] = [start + offset, formatField(field)];
    const twin = unpaired.findIndex(({ tag }) => tag === field.tag);
    const [old] = twin < 0 ? [] : unpaired.splice(twin, 1);
    if (!old) return { after, revert: { type: 'removeField', at } };
    return { before: formatField(old), after, revert: { type: 'replaceField', at, field: old } };
  });
  const gone = unpaired.map((field): Difference => {
    const at = start + added.filter(({ tag }) => tag <= field.tag).length;
    return { before: formatField(field), revert: { type: 'insertField', at, field } };
  });
  return [...gone, ...changed];
}

export function differences(before: MarcRecord, after: MarcRecord): Difference[] {
  const [oldLeader, ...oldLines] = formatRecord(before);
  const [newLeader, ...newLines] = formatRecord(after);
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
    return { before: old && formatField(old), after: field && formatField(field) };
  });
}
