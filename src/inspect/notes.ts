import type { Finding, MarcRecord } from '../record/index.ts';
import { LEADER_TAG, WHOLE_RECORD, defineMessages, sameField } from '../record/index.ts';
import { DUPLICATE_RULE, numbersOf } from './shared-numbers.ts';
import type { Original, RecordState } from '../record/index.ts';

export const STRAY_RULE = 'unfinished-line';

const messages = defineMessages({
  stray: {
    en: 'Line {line} of the text view is not a field yet, so it is not exported: “{text}”. Finish or delete it.',
    cs: 'Řádek {line} textového zobrazení zatím není pole, a proto se neexportuje: „{text}“. Dopište ho, nebo odstraňte.',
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

/** The note on its field, wherever that stands now. Undefined once the field is changed or gone. */
function followed(note: Finding, then: MarcRecord, now: MarcRecord): Finding | undefined {
  const { location } = note;
  if (location.tag === LEADER_TAG && then.leader === now.leader) {
    return {
      ...note,
      fixes: note.fixes.filter(({ edits }) => edits.every(({ type }) => type === 'setLeader')),
    };
  }
  const old = then.fields[location.field ?? -1];
  if (!old) return undefined;
  const places = now.fields.flatMap((field, at) => (sameField(field, old) ? [at] : []));
  // Of identical fields, one may have been mended: then only its index tells which is the reported one.
  const isWhole = places.length >= then.fields.filter((field) => sameField(field, old)).length;
  const at = places.find((place) => place === location.field) ?? (isWhole ? places[0] : undefined);
  if (at === undefined) return undefined;
  const fixes = note.fixes
    .filter(({ edits }) => edits.every((edit) => edit.type === 'replaceField' && edit.at === location.field))
    .map((fix) => ({ ...fix, edits: fix.edits.map((edit) => ({ ...edit, at })) }));
  return { ...note, location: { ...location, field: at }, fixes };
}

/**
 * The findings that came with the original, as they apply to the record after its edits. A reader's finding
 * becomes a notice without a fix once its field is changed. A shared number is reported while the record has it.
 */
export function readingNotes({ record }: RecordState, { state, notes }: Original): readonly Finding[] {
  if (notes.length === 0) return notes;
  return notes.flatMap((note): Finding | Finding[] => {
    if (note.rule === DUPLICATE_RULE) {
      const number = numbersOf(record).find(({ key }) => key === note.message.values.key);
      return number ? { ...note, location: number.location } : [];
    }
    const current = record === state?.record ? note : state && followed(note, state.record, record);
    if (current) return current;
    const { tag, field = -1 } = note.location;
    const location = record.fields[field]?.tag === tag ? { tag, field } : { tag };
    return { ...note, severity: 'notice', location, fixes: [] };
  });
}
