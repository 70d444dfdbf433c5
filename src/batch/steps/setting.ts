import type { DataField, Field } from '../../record/index.ts';
import {
  LEADER_LENGTH,
  LEADER_TAG,
  defineMessages,
  isControlTag,
  isSystemTag,
  overwrite,
  parseField,
  readBlanks,
} from '../../record/index.ts';
import { KeyFault } from '../fault.ts';
import type { Path } from '../path.ts';
import { isTagPattern, tagTest } from '../path.ts';
import type { StepKinds } from '../recipe.ts';
import type { Action } from './action.ts';
import { NO_EFFECT, eachField } from './action.ts';
import { anyPath, filled, oneCode } from './places.ts';

const messages = defineMessages({
  width: {
    en: '{place} takes {width} {width|character|characters}. Write # for a blank, and a range as 008/35-37.',
    cs: 'Hodnota pro {place} musí mít {width} {width|znak|znaky|znaků}. Mezeru zapište jako #, rozsah jako 008/35-37.',
  },
  leader: { en: 'The leader has the positions 00 to 23.', cs: 'Návěští má pozice 00 až 23.' },
  field008: { en: 'Field 008 has the positions 00 to 39.', cs: 'Pole 008 má pozice 00 až 39.' },
  part: {
    en: 'Name what to set: a subfield (040$b), positions (008/22) or an indicator (245/ind1).',
    cs: 'Uveďte, co nastavit: podpole (040$b), pozice (008/22), nebo indikátor (245/ind1).',
  },
  code: {
    en: 'A code is written in letters, digits and signs without accents.',
    cs: 'Kód se zapisuje písmeny bez diakritiky, číslicemi a znaménky.',
  },
});

const LENGTH_008 = 40;

function codedValue({ set, to }: StepKinds['set'], { start = 0, end = start }: Path): string {
  const width = end - start + 1;
  if (to.length !== width) throw new KeyFault('to', messages.width({ place: set.trim(), width }));
  if (/[^ -~]/.test(to)) throw new KeyFault('to', messages.code());
  return readBlanks(to);
}

function withValues(field: DataField, code: string, rewrite: (value: string) => string): DataField {
  const subfields = field.subfields.map((old) =>
    old.code === code ? { code, value: rewrite(old.value) } : old,
  );
  return { ...field, subfields };
}

function changeOf(step: StepKinds['set'], path: Path): (field: Field) => Field {
  const { tag, codes, indicator, start } = path;
  if (indicator) {
    const value = codedValue(step, path);
    return (field) => (field.kind === 'data' ? { ...field, [indicator]: value } : field);
  }
  if (start !== undefined) {
    const [text, code] = [codedValue(step, path), codes ? oneCode('set', path) : 'a'];
    if (tag === '008' && start + text.length > LENGTH_008) throw new KeyFault('set', messages.field008());
    const rewrite = (value: string): string => overwrite(value, start, text);
    return (field) => {
      if (field.kind === 'data') return withValues(field, code, rewrite);
      return codes ? field : { ...field, value: rewrite(field.value) };
    };
  }
  const value = filled('to', step.to);
  if (codes) {
    const code = oneCode('set', path);
    return (field) => {
      if (field.kind === 'control') return field;
      if (field.subfields.some((old) => old.code === code)) return withValues(field, code, () => value);
      return { ...field, subfields: [...field.subfields, { code, value }] };
    };
  }
  if (isTagPattern(tag) || !(isControlTag(tag) || isSystemTag(tag)))
    throw new KeyFault('set', messages.part());
  const whole = parseField(`${tag} ${value}`);
  return (field) => (field.kind === 'control' ? whole : field);
}

export function setting(step: StepKinds['set']): Action {
  const path = anyPath('set', step.set);
  if (path.tag !== LEADER_TAG)
    return { tags: [path.tag], run: eachField(tagTest(path.tag), changeOf(step, path)) };
  const { start, end = start } = path;
  if (start === undefined || Number(end) >= LEADER_LENGTH) throw new KeyFault('set', messages.leader());
  const text = codedValue(step, path);
  return {
    tags: [],
    run({ record }) {
      const value = overwrite(record.leader, start, text);
      return value === record.leader ? NO_EFFECT : { edits: [{ type: 'setLeader', value }] };
    },
  };
}
