import type { Edit } from './edit.ts';
import type { Location } from './location.ts';
import type { Field, MarcRecord, Subfield } from './record.ts';

/**
 * A record without its unused drafts, with functions that map locations and edits between it and the form's
 * record. A draft is a field or subfield that a template or the form offered and nobody has typed in yet.
 */
export interface Settled {
  readonly record: MarcRecord;
  /**
   * Maps a location in the settled record to the form. A missing field or subfield maps to its draft, if it
   * has one.
   */
  toDraft(location: Location): Location;
  /** Maps a location in the form to the settled record; undefined for a draft field that was left out. */
  fromDraft(location: Location): Location | undefined;
  /** Edits of the settled record, as edits of the form that keep its drafts. */
  editsToDraft(edits: readonly Edit[]): readonly Edit[];
}

function isUnused(part: Pick<Subfield, 'draft' | 'value'>): boolean {
  return part.draft === true && part.value === '';
}

function subfieldsOf(field: Field | undefined): readonly Subfield[] {
  return field?.kind === 'data' ? field.subfields : [];
}

function isLeftOut(field: Field): boolean {
  if (field.kind === 'control') return isUnused(field);
  return field.subfields.length > 0 && field.subfields.every(({ draft }) => draft);
}

function keptIndexes<Part>(parts: readonly Part[], leftOut: (part: Part) => boolean): number[] {
  return parts.flatMap((part, at) => (leftOut(part) ? [] : [at]));
}

function withUnusedOf(old: Field | undefined, field: Field): Field {
  if (field.kind === 'control') return field;
  const subfields = [...field.subfields];
  subfieldsOf(old).forEach((subfield, at) => {
    if (isUnused(subfield) && !field.subfields.some(({ code }) => code === subfield.code)) {
      subfields.splice(at, 0, subfield);
    }
  });
  return { ...field, subfields };
}

function editsToDraft(draft: MarcRecord, edits: readonly Edit[]): Edit[] {
  const rows = draft.fields.map((field) => ({ field, shown: !isLeftOut(field) }));
  const place = (at: number): number => keptIndexes(rows, ({ shown }) => !shown)[at] ?? rows.length;
  return edits.map((edit): Edit => {
    if (edit.type === 'setLeader') return edit;
    const at = place(edit.at);
    if (edit.type === 'replaceField')
      return { ...edit, at, field: withUnusedOf(rows[at]?.field, edit.field) };
    if (edit.type === 'insertField') {
      // Drafts with a greater tag stay below the new field.
      const after = rows.findLastIndex(
        ({ field, shown }, row) => row < at && (shown || field.tag < edit.field.tag),
      );
      rows.splice(after + 1, 0, { field: edit.field, shown: true });
      return { ...edit, at: after + 1 };
    }
    const taken = rows.splice(at, 1);
    if (edit.type === 'removeField') return { ...edit, at };
    const to = place(edit.to);
    rows.splice(to, 0, ...taken);
    return { ...edit, at, to };
  });
}

function hasDraft(field: Field): boolean {
  return field.kind === 'control' ? field.draft === true : field.subfields.some(({ draft }) => draft);
}

/**
 * Leaves out what a template or a form only offered: draft subfields that are empty, and fields in which
 * nothing was typed. An empty subfield that came with the record is no draft, and stays.
 */
export function settle(draft: MarcRecord): Settled {
  if (!draft.fields.some(hasDraft)) {
    return { record: draft, toDraft: (at) => at, fromDraft: (at) => at, editsToDraft: (edits) => edits };
  }
  const kept = keptIndexes(draft.fields, isLeftOut);
  const fields = draft.fields
    .filter((field) => !isLeftOut(field))
    .map((field): Field => {
      if (!hasDraft(field)) return field;
      if (field.kind === 'control') return { kind: 'control', tag: field.tag, value: field.value };
      const subfields = field.subfields.filter((subfield) => !isUnused(subfield));
      return { ...field, subfields: subfields.map(({ code, value }) => ({ code, value })) };
    });
  const found = (index: number): number | undefined => (index < 0 ? undefined : index);
  return {
    record: { leader: draft.leader, fields },
    toDraft(location) {
      const field =
        location.field === undefined
          ? found(
              draft.fields.findIndex((candidate) => candidate.tag === location.tag && isLeftOut(candidate)),
            )
          : kept[location.field];
      if (field === undefined) return location;
      const subfields = subfieldsOf(draft.fields[field]);
      const subfield =
        location.subfield === undefined
          ? found(subfields.findIndex((candidate) => candidate.code === location.code && isUnused(candidate)))
          : keptIndexes(subfields, isUnused)[location.subfield];
      return { ...location, field, subfield };
    },
    fromDraft(location) {
      if (location.field === undefined) return location;
      const field = found(kept.indexOf(location.field));
      if (field === undefined) return undefined;
      if (location.subfield === undefined) return { ...location, field };
      const subfield = keptIndexes(subfieldsOf(draft.fields[location.field]), isUnused).indexOf(
        location.subfield,
      );
      return subfield < 0 ? { tag: location.tag, field } : { ...location, field, subfield };
    },
    editsToDraft: (edits) => editsToDraft(draft, edits),
  };
}
