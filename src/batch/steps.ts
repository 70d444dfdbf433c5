import type { DataField, Edit, Field, MarcRecord, Subfield } from '../record/index.ts';
import {
  LEADER_TAG,
  addField,
  fold,
  isControlTag,
  isSystemTag,
  overwrite,
  sameField,
  settle,
} from '../record/index.ts';

/** Which fields a change touches. In `tag`, `X` stands for any character; empty means every field. */
export interface FieldChoice {
  readonly tag: string;
  /** Only fields that hold this text, whatever its case and diacritics. */
  readonly containing?: string;
}

export interface Replacement {
  readonly find: string;
  readonly replacement: string;
  readonly regex: boolean;
  readonly matchCase: boolean;
}

export type BatchChange =
  | { readonly type: 'addField'; readonly field: Field }
  | (FieldChoice & { readonly type: 'deleteField' })
  | (FieldChoice & { readonly type: 'retagField'; readonly to: string })
  | (FieldChoice & { readonly type: 'addSubfield'; readonly code: string; readonly value: string })
  | (FieldChoice & { readonly type: 'deleteSubfield'; readonly code: string })
  | (FieldChoice & { readonly type: 'recodeSubfield'; readonly code: string; readonly to: string })
  | (FieldChoice & Replacement & { readonly type: 'replace'; readonly code: string })
  | (FieldChoice & {
      readonly type: 'setPosition';
      readonly code: string;
      readonly start: number;
      readonly value: string;
    });

type FieldChange = Exclude<BatchChange, { type: 'addField' }>;
type Rewrite = (value: string) => string;

/** Matches `č` whether it is one character or `c` and a combining mark; a plain `c` matches neither. */
function literalPattern(text: string): string {
  const letters = [...text.normalize()].map((letter) => {
    const decomposed = letter.normalize('NFD');
    return decomposed === letter
      ? letter.replace(/[\\^$.*+?()[\]{}|]/, '\\$&')
      : `(?:${letter}|${decomposed})`;
  });
  return `${letters.join('')}(?!\\p{M})`;
}

/** Throws a SyntaxError for a faulty regular expression. */
export function replacer({ find, replacement, regex, matchCase }: Replacement): Rewrite {
  const pattern = new RegExp(regex ? find : literalPattern(find), matchCase ? 'gu' : 'giu');
  return (value) => (regex ? value.replace(pattern, replacement) : value.replace(pattern, () => replacement));
}

function isChosen(field: Field, { tag, containing }: FieldChoice): boolean {
  if (
    ![...tag].every((mark, at) => mark === field.tag[at] || (mark === 'X' && /\d/.test(field.tag[at] ?? '')))
  ) {
    return false;
  }
  const parts = field.kind === 'control' ? [field] : field.subfields;
  return !containing || fold(parts.map(({ value }) => value).join(' ')).includes(fold(containing));
}

/** Undefined for a field that this leaves without subfields. */
function withRemaining(field: DataField, subfields: readonly Subfield[]): DataField | undefined {
  return subfields.length === 0 && field.subfields.length > 0 ? undefined : { ...field, subfields };
}

/** As in the form, a subfield that is emptied leaves the record. */
function rewritten(field: Field, code: string, rewrite: Rewrite): Field | undefined {
  if (field.kind === 'control') return code ? field : { ...field, value: rewrite(field.value) };
  const subfields = field.subfields.flatMap((old) => {
    const value = !code || old.code === code ? rewrite(old.value) : old.value;
    return value === old.value ? old : value === '' ? [] : { code: old.code, value };
  });
  return withRemaining(field, subfields);
}

function changedSubfields(field: DataField, change: FieldChange): readonly Subfield[] {
  const { subfields } = field;
  switch (change.type) {
    case 'addSubfield': {
      const present = subfields.some(({ code, value }) => code === change.code && value === change.value);
      return present ? subfields : [...subfields, { code: change.code, value: change.value }];
    }
    case 'deleteSubfield':
      return subfields.filter(({ code }) => code !== change.code);
    case 'recodeSubfield':
      return subfields.map((old) => (old.code === change.code ? { ...old, code: change.to } : old));
    default:
      return subfields;
  }
}

/** Undefined when the field goes: it is deleted, or its last subfield is. */
function changedField(field: Field, change: FieldChange, replace: Rewrite): Field | undefined {
  if (change.type === 'deleteField') return undefined;
  if (change.type === 'retagField') {
    const fits = isSystemTag(change.to) || isControlTag(change.to) === (field.kind === 'control');
    return fits ? { ...field, tag: change.to } : field;
  }
  if (change.type === 'replace') return rewritten(field, change.code, replace);
  if (change.type === 'setPosition') {
    const code = field.kind === 'data' ? change.code || 'a' : '';
    return rewritten(field, code, (value) => overwrite(value, change.start, change.value));
  }
  if (field.kind === 'control') return field;
  return withRemaining(field, changedSubfields(field, change));
}

function settledEdits(record: MarcRecord, change: BatchChange, replace: Rewrite): Edit[] {
  if (change.type === 'addField') {
    return record.fields.some((field) => sameField(field, change.field))
      ? []
      : [addField(record, change.field)];
  }
  if (change.type === 'setPosition' && change.tag === LEADER_TAG) {
    const value = overwrite(record.leader, change.start, change.value);
    return value === record.leader ? [] : [{ type: 'setLeader', value }];
  }
  const edits = record.fields.flatMap((old, at): Edit[] => {
    const field = isChosen(old, change) ? changedField(old, change, replace) : old;
    if (!field) return [{ type: 'removeField', at }];
    return sameField(field, old) ? [] : [{ type: 'replaceField', at, field }];
  });
  // From the end, so that a removal does not shift the fields still to be changed.
  return edits.reverse();
}

/**
 * Drafts (the empty subfields that a template offers) are neither matched nor changed. `replace` gives
 * each value's new text, so that the caller can run an expression where it can be stopped.
 */
export function batchEdits(record: MarcRecord, change: BatchChange, replace: Rewrite): Edit[] {
  const settled = settle(record);
  return [...settled.editsToDraft(settledEdits(settled.record, change, replace))];
}
