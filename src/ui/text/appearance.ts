import type { Extension } from '@codemirror/state';
import type { DecorationSet, ViewUpdate } from '@codemirror/view';
import { Decoration, EditorView, MatchDecorator, ViewPlugin } from '@codemirror/view';

const mark = (name: string): Decoration => Decoration.mark({ class: name });

const parts = new MatchDecorator({
  regexp: /^\S{3}|(?<=^\S{3} )..(?= \$)|\$./g,
  decoration: ({ 0: text, index }) =>
    mark(text.startsWith('$') ? 'code' : index === 0 ? 'tag' : 'indicators'),
});

const highlighting = ViewPlugin.define(
  (view) => ({
    decorations: parts.createDeco(view),
    update(this: { decorations: DecorationSet }, update: ViewUpdate): void {
      this.decorations = parts.updateDeco(update, this.decorations);
    },
  }),
  { decorations: ({ decorations }) => decorations },
);

const underline = (colour: string): Record<string, string> => ({
  backgroundImage: 'none',
  textDecoration: `underline wavy var(--${colour})`,
  textDecorationSkipInk: 'none',
});

const theme = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: '13px/1.65 var(--mono)' },
  '.cm-content': { caretColor: 'var(--ink)', padding: '6px 0' },
  '.cm-line': { padding: '0 8px 0 calc(7ch + 8px)', textIndent: '-7ch' },
  '.cm-gutters': { background: 'var(--paper)', color: 'var(--faint)', border: 'none' },
  '.cm-activeLine': { background: 'var(--current)' },
  '.tag': { fontWeight: '700' },
  '.indicators': { color: 'var(--faint)' },
  '.code': { color: 'var(--code)', fontWeight: '700' },
  '.cm-lintRange-error': underline('error'),
  '.cm-lintRange-warning': underline('warning'),
  '.cm-lintRange-info': underline('notice'),
  '.cm-tooltip': {
    background: 'var(--paper)',
    border: '1px solid var(--edge)',
    borderRadius: '5px',
    maxWidth: '36em',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    background: 'var(--accent)',
    color: 'var(--on-accent)',
  },
  '.cm-completionDetail': { fontFamily: 'var(--sans)', fontStyle: 'normal', marginLeft: '1em' },
  '.cm-diagnostic': { fontFamily: 'var(--sans)' },
  '.cm-diagnosticAction': { background: 'var(--accent)', color: 'var(--on-accent)' },
});

export const appearance: Extension = [highlighting, theme, EditorView.lineWrapping];
