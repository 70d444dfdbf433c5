import type { DataField, Field, MarcRecord } from '../../record/index.ts';
import { getScreen } from '../screen.ts';
import { getState } from '../workspace.ts';

export function currentRecord(): MarcRecord | undefined {
  return getState().current?.state?.record;
}

export function fieldAtCursor(): { readonly field: Field; readonly at: number } | undefined {
  const at = getState().cursor?.field ?? -1;
  const field = currentRecord()?.fields[at];
  return field && { field, at };
}

/** `subfield` is undefined while the cursor is on the tag or an indicator. */
export function dataFieldAtCursor(): { field: DataField; at: number; subfield?: number } | undefined {
  const { field, at = 0 } = fieldAtCursor() ?? {};
  if (field?.kind !== 'data') return undefined;
  const subfield = getState().cursor?.subfield;
  return { field, at, subfield: field.subfields[subfield ?? -1] && subfield };
}

/** The marked fields, or the one at the cursor. */
export function markedFields(): { readonly fields: readonly Field[]; readonly at: number } {
  const { at } = fieldAtCursor() ?? {};
  if (at === undefined) return { fields: [], at: 0 };
  const from = getScreen().markedFrom ?? at;
  const first = Math.min(from, at);
  return { fields: currentRecord()?.fields.slice(first, Math.max(from, at) + 1) ?? [], at: first };
}
