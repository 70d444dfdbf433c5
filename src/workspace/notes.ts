import type { Finding } from '../record/index.ts';
import { WHOLE_RECORD, defineMessages, sameField } from '../record/index.ts';
import type { Original, RecordState } from './record-state.ts';

export const STRAY_RULE = 'unfinished-line';

const messages = defineMessages({
  stray: {
    en: 'Line {line} of the text view is not a field yet, so it is not exported: “{text}”. Finish or delete it.',
    cs: 'Řádek {line} textového zobrazení zatím není pole, a proto se neexportuje: „{text}“. Dopište jej, nebo smažte.',
  },
});

export function strayFindings({ strays = [] }: RecordState): Finding[] {
  return strays.map(({ line, text }) => ({
    rule: STRAY_RULE,
    severity: 'error',
    location: WHOLE_RECORD,
    message: messages.stray({ line, text: text.slice(0, 60) }),
    fixes: [],
  }));
}

/** What the reader reported. Once its field is changed or moved, a note is only history, without its fix. */
export function readingNotes({ record }: RecordState, { state, notes }: Original): readonly Finding[] {
  if (record === state?.record) return notes;
  return notes.map((note) => {
    const { tag, field = -1 } = note.location;
    const [then, now] = [state?.record.fields[field], record.fields[field]];
    if (then && now && sameField(then, now)) return note;
    return { ...note, severity: 'notice', location: now?.tag === tag ? { tag, field } : { tag }, fixes: [] };
  });
}
