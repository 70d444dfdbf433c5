import { acceptCompletion, selectedCompletionIndex } from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { StateField } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { keymap } from '@codemirror/view';

/** Whether the caret is where typing left it. */
const typing = StateField.define<boolean>({
  create: () => false,
  update: (was, change) => (change.docChanged || change.selection ? change.isUserEvent('input.type') : was),
});

function acceptIfTouched(view: EditorView): boolean {
  const { state } = view;
  const { head } = state.selection.main;
  // Right after a delimiter or its code, nothing has narrowed the list yet.
  const narrowed = state.field(typing) && !state.sliceDoc(Math.max(head - 2, 0), head).includes('$');
  return (narrowed || !!selectedCompletionIndex(state)) && acceptCompletion(view);
}

/** Tab accepts a suggestion that was typed for or moved to, as in the form. Otherwise it leaves the text. */
export const tabAccepts: Extension = [typing, keymap.of([{ key: 'Tab', run: acceptIfTouched }])];
