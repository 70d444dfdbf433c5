import { LIMITS, afterPasting, holdsSubfields, readAll, readLineText } from '../../../formats/index.ts';
import type { Field } from '../../../record/index.ts';
import { LEADER_TAG } from '../../../record/index.ts';
import { dataFieldAtCursor, markedFields } from '../../commands/cursor.ts';
import { fieldsText, insertFields, removeFields } from '../../commands/fields.ts';
import { clipboardText, openPasted } from '../../commands/transfer.ts';
import { getScreen } from '../../screen.ts';
import { getState, workspace } from '../../workspace.ts';
import { isTextControl } from '../places.ts';

/** A tag, then two indicators and a delimiter; or a control field. */
const FIELD_LINE = /^\s*=?(\w{3}[ \t]*[^\s$]{0,2}[ \tL]*(\$|[‡ǂ]|\|[a-z])|00[1-9][ \t]+\S+\s*$)/;
const WHOLE_RECORD = /^\s*(\d{9} )?=?(LDR|LEADER|LAB|000)\b|<(\w+:)?record\b|"leader"|\x1e/m;

function isInRow(): boolean {
  return document.activeElement?.matches('.row .stop') === true;
}

/** With no text selected, Ctrl+C and Ctrl+X take the field at the cursor, or the marked ones. */
function onCopy(event: ClipboardEvent): void {
  const control = document.activeElement;
  const selected = isTextControl(control)
    ? control.selectionStart !== control.selectionEnd
    : !getSelection()?.isCollapsed;
  const { fields } = markedFields();
  if (!isInRow() || fields.length === 0 || (selected && getScreen().markedFrom === undefined)) return;
  event.preventDefault();
  event.clipboardData?.setData('text/plain', fieldsText(fields));
  if (event.type === 'cut') removeFields();
}

/** Fields in the editor's own line form are read exactly; any other layout as a paste is. */
async function fieldsIn(text: string): Promise<readonly Field[]> {
  const { record, problems } = readLineText(`${LEADER_TAG} \n${text}`);
  if (problems.length === 0 && !/\s\$[a-z0-9] |\$\$/.test(text)) return record.fields;
  const entries = await readAll(text).catch(() => []);
  return entries.length === 1 ? (entries[0]?.record?.fields ?? []) : [];
}

async function pasteFields(text: string): Promise<void> {
  const fields = WHOLE_RECORD.test(text) ? [] : await fieldsIn(text);
  if (fields.length > 0) insertFields(fields, getState().cursor?.field ?? -1);
  else await openPasted(text);
}

function fitsRecord(text: string): boolean {
  const { recordBytes, recordFields } = LIMITS;
  return text.length <= recordBytes && text.split('\n', recordFields + 1).length <= recordFields;
}

function onPaste(event: ClipboardEvent): void {
  const [data, control] = [event.clipboardData, document.activeElement];
  if (!data || data.files.length > 0 || !(isInRow() || control?.matches('.add-field input, .form'))) return;
  const text = data.getData('text/plain');
  if (!fitsRecord(text)) {
    event.preventDefault();
    return void openPasted(text);
  }
  const line = text.replace(/[\r\n]+$/, '').replace(/\s*[\r\n]\s*/g, ' ');
  const { field, at = 0, subfield } = dataFieldAtCursor() ?? {};
  const lines = text.split('\n', 20);
  if (
    lines.slice(0, 1).some((one) => FIELD_LINE.test(one)) ||
    (lines.length > 1 && WHOLE_RECORD.test(text))
  ) {
    void clipboardText(data).then(pasteFields);
  } else if (!isTextControl(control)) {
    return;
  } else if (field && subfield !== undefined && isInRow() && holdsSubfields(line)) {
    const typed = afterPasting(field, subfield, control.selectionStart ?? 0, control.selectionEnd ?? 0, line);
    workspace.edit([{ type: 'replaceField', at, field: typed.field }], {
      focus: { tag: field.tag, field: at, subfield: typed.subfield },
    });
  } else if (line !== text) {
    // A subfield holds no line break.
    document.execCommand('insertText', false, line);
  } else return;
  event.preventDefault();
}

/** On the document, as a dropdown gets no clipboard events of its own. Returns the way to stop listening. */
export function listenForFields(): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  document.addEventListener('copy', onCopy, { signal });
  document.addEventListener('cut', onCopy, { signal });
  document.addEventListener('paste', onPaste, { signal });
  return () => listening.abort();
}
