import { flushSync } from 'react-dom';
import { lineText } from '../../formats/index.ts';
import type { Edit, Field } from '../../record/index.ts';
import { LEADER_TAG, addField, applyEdits, sortFields } from '../../record/index.ts';
import { copyText } from '../controls/clipboard.ts';
import { getScreen, setScreen } from '../screen.ts';
import { getState, workspace } from '../workspace.ts';
import type { Command } from './command.ts';
import { currentRecord, dataFieldAtCursor, fieldAtCursor, markedFields } from './cursor.ts';

/** Puts each field at its place by tag; one with the tag of the field at `after` goes right below that. */
export function insertFields(fields: readonly Field[], after: number): void {
  let record = currentRecord();
  if (!record) return;
  const edits: Edit[] = [];
  let last = after;
  for (const field of fields) {
    const insertion: Edit =
      record.fields[last]?.tag === field.tag
        ? { type: 'insertField', at: last + 1, field }
        : addField(record, field);
    if (insertion.type === 'insertField') last = insertion.at;
    record = applyEdits(record, [insertion]);
    edits.push(insertion);
  }
  workspace.edit(edits, { focus: { tag: fields.at(-1)?.tag ?? '', field: last } });
}

export function removeFields(): void {
  const { fields, at } = markedFields();
  const all = currentRecord()?.fields ?? [];
  const next = at + fields.length < all.length ? at : at - 1;
  const tag = all[next < at ? next : at + fields.length]?.tag;
  setScreen({ markedFrom: undefined });
  workspace.edit(
    fields.map(() => ({ type: 'removeField', at })),
    { focus: tag === undefined ? { tag: LEADER_TAG } : { tag, field: next } },
  );
}

export function removeSubfield(): void {
  const { field, at = 0, subfield } = dataFieldAtCursor() ?? {};
  if (!field || subfield === undefined) return;
  if (field.subfields.length === 1) return removeFields();
  workspace.edit(
    [{ type: 'replaceField', at, field: { ...field, subfields: field.subfields.toSpliced(subfield, 1) } }],
    {
      focus: { tag: field.tag, field: at, subfield: Math.max(subfield - 1, 0) },
    },
  );
}

export function fieldsText(fields: readonly Field[]): string {
  return lineText({ leader: '', fields }).replace(/^.*\n?/, '');
}

function moveField(offset: number): void {
  const { field, at = 0 } = fieldAtCursor() ?? {};
  const to = at + offset;
  if (!field || !currentRecord()?.fields[to]) return;
  workspace.edit([{ type: 'moveField', at, to }], {
    focus: { ...getState().cursor, tag: field.tag, field: to },
  });
}

function moveSubfield(offset: number): void {
  const { field, at = 0, subfield = -1 } = dataFieldAtCursor() ?? {};
  const [moved, to] = [field?.subfields[subfield], subfield + offset];
  if (!field || !moved || !field.subfields[to]) return;
  const subfields = field.subfields.toSpliced(subfield, 1).toSpliced(to, 0, moved);
  workspace.edit([{ type: 'replaceField', at, field: { ...field, subfields } }], {
    focus: { tag: field.tag, field: at, subfield: to },
  });
}

function chooseSubfield(replace: boolean): void {
  const { field, at = 0, subfield } = dataFieldAtCursor() ?? {};
  if (!field) return;
  const place = subfield === undefined ? field.subfields.length : subfield + (replace ? 0 : 1);
  setScreen({ view: 'form', chooser: { field: at, at: place, replace } });
}

export function togglePositions(tag: string): void {
  const { expanded } = getScreen();
  setScreen({
    expanded: expanded.includes(tag) ? expanded.filter((one) => one !== tag) : [...expanded, tag],
  });
}

const onField = (): boolean => fieldAtCursor() !== undefined;
const onSubfield = (): boolean => dataFieldAtCursor()?.subfield !== undefined;

export const ADD_FIELD: Command = {
  label: { en: 'Add field', cs: 'Přidat pole' },
  keys: ['Enter'],
  scope: 'own',
  enabled: () => currentRecord() !== undefined,
  run() {
    flushSync(() => setScreen({ view: 'form' }));
    document.querySelector<HTMLElement>('.add-field input')?.focus();
  },
};

export const FIELD_COMMANDS: readonly Command[] = [
  ADD_FIELD,
  {
    label: { en: 'Duplicate field', cs: 'Duplikovat pole' },
    keys: ['Ctrl+Enter'],
    scope: 'form',
    enabled: onField,
    run(): void {
      const { field, at = 0 } = fieldAtCursor() ?? {};
      if (field) insertFields([{ ...field }], at);
    },
  },
  {
    label: { en: 'Copy field', cs: 'Zkopírovat pole' },
    keys: ['Ctrl+C'],
    scope: 'own',
    enabled: onField,
    run: () => copyText(fieldsText(markedFields().fields)),
  },
  {
    label: { en: 'Move field up', cs: 'Posunout pole výš' },
    keys: ['Ctrl+ArrowUp'],
    scope: 'form',
    enabled: onField,
    run: () => moveField(-1),
  },
  {
    label: { en: 'Move field down', cs: 'Posunout pole níž' },
    keys: ['Ctrl+ArrowDown'],
    scope: 'form',
    enabled: onField,
    run: () => moveField(1),
  },
  {
    label: { en: 'Remove field', cs: 'Odstranit pole' },
    keys: ['Alt+Delete'],
    scope: 'form',
    enabled: onField,
    run: removeFields,
  },
];

export const SUBFIELD_COMMANDS: readonly Command[] = [
  {
    label: { en: 'Add subfield', cs: 'Přidat podpole' },
    keys: ['F7', 'Ctrl+D'],
    scope: 'form',
    enabled: () => dataFieldAtCursor() !== undefined,
    run: () => chooseSubfield(false),
  },
  {
    label: { en: 'Change subfield code', cs: 'Změnit kód podpole' },
    keys: ['Shift+F7'],
    scope: 'form',
    enabled: onSubfield,
    run: () => chooseSubfield(true),
  },
  {
    label: { en: 'Move subfield left', cs: 'Posunout podpole doleva' },
    keys: ['Ctrl+Shift+ArrowUp'],
    scope: 'form',
    enabled: onSubfield,
    run: () => moveSubfield(-1),
  },
  {
    label: { en: 'Move subfield right', cs: 'Posunout podpole doprava' },
    keys: ['Ctrl+Shift+ArrowDown'],
    scope: 'form',
    enabled: onSubfield,
    run: () => moveSubfield(1),
  },
  {
    label: { en: 'Remove subfield', cs: 'Odstranit podpole' },
    keys: ['Ctrl+F7'],
    scope: 'form',
    enabled: onSubfield,
    run: removeSubfield,
  },
];

export const LAYOUT_COMMANDS: readonly Command[] = [
  {
    label: { en: 'Show or hide all positions', cs: 'Rozbalit či sbalit všechny pozice' },
    keys: ['F4'],
    scope: 'form',
    run(): void {
      const cursor = getState().cursor ?? { tag: LEADER_TAG };
      togglePositions(cursor.tag);
      workspace.goTo(cursor);
    },
  },
  {
    label: { en: 'Sort fields by tag', cs: 'Seřadit pole podle tagů' },
    run(): void {
      const record = currentRecord();
      if (record) workspace.edit(sortFields(record), { focus: { tag: LEADER_TAG } });
    },
  },
];
