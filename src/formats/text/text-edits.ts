import type {
  Edit,
  Field,
  MarcRecord,
  Message,
  RecordState,
  StrayLine,
  Subfield,
} from '../../record/index.ts';
import { sameField } from '../../record/index.ts';
import { lineText, readLineText } from './line-form.ts';

/** The text view's text: the record in line form, with its half-typed lines back in their places. */
export function textOf({ record, strays = [] }: RecordState): string {
  const lines = lineText(record).replace(/\n+$/, '').split('\n');
  for (const { line, text } of strays) {
    // A half-typed leader stands in place of the last whole one.
    lines.splice(line - 1, line === 1 && text.startsWith('LDR') ? 1 : 0, text);
  }
  return lines.join('\n');
}

/**
 * Marks as drafts the subfields that are empty or still as the template offered them, as the form does. A
 * line with no empty subfield gets no drafts, so that all of it is exported.
 */
function withDraftsOf(old: Field | undefined, field: Field): Field {
  if (field.kind === 'control') return field.value === '' ? { ...field, draft: true } : field;
  if (field.subfields.every(({ value }) => value !== '')) return field;
  const before = old?.kind === 'data' && old.tag === field.tag ? old.subfields : [];
  const subfields = field.subfields.map(({ code, value }): Subfield => {
    const same = before.find((one) => one.code === code && one.value === value);
    return (same ? same.draft : value === '') ? { code, value, draft: true } : { code, value };
  });
  return { ...field, subfields };
}

function editsBetween(old: MarcRecord, { leader, fields }: MarcRecord): Edit[] {
  const same = (a: Field | undefined, b: Field | undefined): boolean => !!a && !!b && sameField(a, b);
  const shorter = Math.min(old.fields.length, fields.length);
  let [head, tail] = [0, 0];
  while (head < shorter && same(old.fields[head], fields[head])) head += 1;
  while (head + tail < shorter && same(old.fields.at(-1 - tail), fields.at(-1 - tail))) tail += 1;
  const gone = old.fields.slice(head, old.fields.length - tail);
  const come = fields.slice(head, fields.length - tail);
  const edits = come.map((typed, offset): Edit => {
    const [at, replaced] = [head + offset, gone[offset]];
    const field = gone.find((one) => sameField(one, typed)) ?? withDraftsOf(replaced, typed);
    return { type: replaced ? 'replaceField' : 'insertField', at, field };
  });
  edits.push(...gone.slice(come.length).map((): Edit => ({ type: 'removeField', at: head + come.length })));
  return leader === old.leader ? edits : [...edits, { type: 'setLeader', value: leader }];
}

export interface TextReading {
  readonly edits: readonly Edit[];
  readonly strays: readonly StrayLine[];
  /** The line of each field, from 1. */
  readonly lines: readonly number[];
  readonly problems: readonly { readonly line: number; readonly message: Message }[];
}

/** The edits that turn a record into what the text says. Fields that read the same are left alone. */
export function readText(text: string, old: MarcRecord): TextReading {
  const { record, lines, problems } = readLineText(text);
  const texts = text.split(/\r\n?|\n/);
  const leaderRead = texts.some(
    (line, at) => line.startsWith('LDR') && !problems.some((problem) => problem.line === at + 1),
  );
  const unread = new Set(problems.map(({ line }) => line).filter((line) => !lines.includes(line)));
  const strays = [...unread]
    .map((line) => ({ line, text: texts[line - 1] ?? '' }))
    .filter((stray) => stray.text.trim());
  return {
    edits: editsBetween(old, leaderRead ? record : { ...record, leader: old.leader }),
    strays,
    lines,
    problems,
  };
}
