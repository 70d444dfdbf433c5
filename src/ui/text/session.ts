import { autocompletion, startCompletion } from '@codemirror/autocomplete';
import { insertNewline, standardKeymap } from '@codemirror/commands';
import type { Diagnostic } from '@codemirror/lint';
import { setDiagnostics } from '@codemirror/lint';
import { Annotation, EditorState } from '@codemirror/state';
import type { ViewUpdate } from '@codemirror/view';
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import type { Location, RecordState } from '../../record/index.ts';
import { applyEdits } from '../../record/index.ts';
import type { Inspection } from '../../inspect/index.ts';
import { STRAY_RULE } from '../../inspect/index.ts';
import { specAt } from '../../spec/index.ts';
import type { TextReading } from '../../formats/index.ts';
import { readText, textOf } from '../../formats/index.ts';
import { commonEnds } from '../controls/common-ends.ts';
import { t } from '../translate.ts';
import { getState, workspace } from '../workspace.ts';
import { appearance } from './appearance.ts';
import { completeFromSpecification } from './completion.ts';
import { tabAccepts } from './tab-accepts.ts';
import { locationAt, rangeOf } from './text-places.ts';

const fromRecord = Annotation.define<true>();

function startSubfield(view: EditorView): boolean {
  view.dispatch(view.state.replaceSelection('$'));
  return startCompletion(view);
}

/** `$$`, which starts a subfield in the form, is one delimiter here too. */
const doubledDelimiter = EditorView.inputHandler.of(
  (view, from, _to, text) => text === '$' && view.state.sliceDoc(from - 1, from) === '$',
);

/** Left to itself, Chromium puts text typed over a selection in a styled span, which the security policy refuses. */
const plainReplacement = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== 'insertText' || !data || view.state.selection.main.empty) return false;
    view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
    return true;
  },
});

/** Keeps a CodeMirror text and the record on the screen in step. The undo history is the workspace's. */
export class TextSession {
  readonly #view: EditorView;
  #state: RecordState;
  #reading: TextReading;

  constructor(root: ShadowRoot, state: RecordState) {
    const doc = textOf(state);
    this.#state = state;
    this.#reading = readText(doc, state.record);
    this.#view = new EditorView({
      doc,
      parent: root,
      root,
      extensions: [
        appearance,
        lineNumbers(),
        highlightActiveLine(),
        highlightSpecialChars(),
        doubledDelimiter,
        plainReplacement,
        tabAccepts,
        autocompletion({ override: [completeFromSpecification], icons: false, interactionDelay: 0 }),
        keymap.of([
          { key: 'F7', run: startSubfield },
          { key: 'Mod-d', run: startSubfield },
          { key: 'Enter', run: insertNewline },
          ...standardKeymap,
        ]),
        EditorState.phrases.of({ Completions: t({ en: 'Choices', cs: 'Nabídka' }) }),
        EditorView.contentAttributes.of({
          'aria-label': t({ en: 'The record as text', cs: 'Záznam jako text' }),
          tabindex: '0',
        }),
        EditorView.updateListener.of((update) => this.#onUpdate(update)),
      ],
    });
  }

  /** Shows a change made elsewhere: an undo, a fix or a batch. */
  show(state: RecordState, { problems }: Inspection): void {
    if (state.record !== this.#state.record || state.strays !== this.#state.strays) this.#replaceText(state);
    this.#state = state;
    const { doc } = this.#view.state;
    const unread = this.#reading.problems.map(({ line, message }): Diagnostic => {
      const { from, to } = doc.line(Math.min(line, doc.lines));
      return { from, to, severity: 'error', message: t(message) };
    });
    const found = problems
      .filter(({ rule }) => rule !== STRAY_RULE)
      .map((problem): Diagnostic => ({
        ...rangeOf(doc, this.#reading.lines, problem.location),
        severity: problem.severity === 'notice' ? 'info' : problem.severity,
        message: t(problem.message),
        actions: problem.fixes.map((fix) => ({
          name: t(fix.label),
          apply: () => workspace.applyFix(problem, fix),
        })),
      }));
    this.#view.dispatch(setDiagnostics(this.#view.state, [...unread, ...found]));
  }

  goTo(location: Location): void {
    const { doc } = this.#view.state;
    const stray = location.tag === '' ? this.#reading.strays[0] : undefined;
    const { from, to } = stray ? doc.line(stray.line) : rangeOf(doc, this.#reading.lines, location);
    const atStart = location.indicator !== undefined || location.start !== undefined;
    const anchor = atStart ? from : location.subfield === undefined ? doc.lineAt(to).to : to;
    this.#view.dispatch({ selection: { anchor }, scrollIntoView: true });
    this.#view.focus();
  }

  destroy(): void {
    this.#view.destroy();
  }

  #replaceText(state: RecordState): void {
    const [old, text] = [this.#view.state.doc.toString(), textOf(state)];
    const [head, tail] = commonEnds(old, text);
    this.#state = state;
    this.#reading = readText(text, state.record);
    this.#view.dispatch({
      changes: { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) },
      annotations: fromRecord.of(true),
    });
  }

  #onUpdate({ docChanged, selectionSet, transactions, state: { doc, selection } }: ViewUpdate): void {
    if (transactions.some((one) => one.annotation(fromRecord))) return;
    if (docChanged) {
      this.#reading = readText(doc.toString(), this.#state.record);
      const { edits, strays } = this.#reading;
      const record = applyEdits(this.#state.record, edits);
      this.#state = { ...this.#state, record, strays: strays.length > 0 ? strays : undefined };
      workspace.changeState(this.#state, { typing: 'text' });
    }
    const specification = getState().current?.inspection?.specification;
    if (!specification || !(docChanged || selectionSet)) return;
    const location = locationAt(doc, this.#reading.lines, this.#state.record, selection.main.head);
    const { start, end } = (location && specAt(specification, this.#state.record, location).position) ?? {};
    workspace.setCursor(location && { ...location, start, end });
  }
}
