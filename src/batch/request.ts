import type { Field, Message } from '../record/index.ts';
import {
  LEADER_LENGTH,
  LEADER_TAG,
  defineMessages,
  isControlTag,
  isSystemTag,
  parseField,
  readBlanks,
} from '../record/index.ts';
import type { BatchChange } from './steps.ts';
import { replacer } from './steps.ts';

/** A batch change as it is typed into its dialog. */
export interface BatchInput {
  type: BatchChange['type'];
  tag: string;
  code: string;
  containing: string;
  line: string;
  toTag: string;
  toCode: string;
  value: string;
  start: string;
  find: string;
  replacement: string;
  regex: boolean;
  matchCase: boolean;
}

const messages = defineMessages({
  tag: {
    en: 'A tag has three characters; X stands for any digit, as in 6XX.',
    cs: 'Tag má tři znaky; X zastupuje libovolnou číslici, např. 6XX.',
  },
  line: {
    en: 'Write the whole field, such as 910 ## $aABA001.',
    cs: 'Zapište celé pole, např. 910 ## $aABA001.',
  },
  kind: {
    en: 'A control field (00X) and a data field cannot take each other’s tags.',
    cs: 'Kontrolní pole (00X) a datové pole si nemohou vyměnit tag.',
  },
  position: { en: 'The position is a number, counted from 0.', cs: 'Pozice je číslo počítané od 0.' },
  width: {
    en: 'The positions {range} take {width} {width|character|characters}. Write # for a blank.',
    cs: 'Hodnota pro pozice {range} musí mít {width} {width|znak|znaky|znaků}. Mezeru zapište jako #.',
  },
  code: { en: 'A subfield code is one letter or digit.', cs: 'Kód podpole je jedno písmeno nebo číslice.' },
  leader: { en: 'The leader has the positions 00 to 23.', cs: 'Návěští má pozice 00 až 23.' },
  expression: { en: 'The regular expression is faulty: {cause}', cs: 'Regulární výraz je chybný: {cause}' },
});

const TAG = /^[0-9A-Z]{3}$/;
const CODE = /^[0-9A-Za-z]$/;

/** Undefined unless the line is a whole field. Blank indicators may be written as any system prints them. */
function typedField(line: string): Field | undefined {
  const field = parseField(line.replace(/^(\w{3} ..)(?=\$)/, '$1 '));
  if (!TAG.test(field.tag) || field.tag === LEADER_TAG || line.charAt(3) !== ' ') return undefined;
  if (field.kind === 'control') return isControlTag(field.tag) || isSystemTag(field.tag) ? field : undefined;
  const [ind1 = ' ', ind2 = ' '] = (field.ind1 + field.ind2).replace(/[\\_^-]/g, ' ');
  const subfields = field.subfields.map(({ code, value }) => ({ code, value: value.trim() }));
  const isWhole = subfields.length > 0 && subfields.every(({ code, value }) => CODE.test(code) && value);
  return isWhole ? { ...field, ind1, ind2, subfields } : undefined;
}

/** The change, what is wrong with it, or undefined while something that it needs is still empty. */
export function batchChange(input: BatchInput): BatchChange | Message | undefined {
  const { type, containing, value, find, replacement, regex, matchCase } = input;
  const [tag, to] = [input.tag.trim().toUpperCase(), input.toTag.trim().toUpperCase()];
  const [code, toCode] = [input.code.replace(/^\s*\$|\s/g, ''), input.toCode.replace(/^\s*\$|\s/g, '')];
  if (type === 'addField') {
    if (!input.line.trim()) return undefined;
    const field = typedField(input.line.trim());
    return field ? { type, field } : messages.line();
  }
  if (!tag && type !== 'replace') return undefined;
  if (tag && !TAG.test(tag)) return messages.tag();
  if (code.length > 1 && type !== 'deleteField' && type !== 'retagField') return messages.code();
  if (type === 'addSubfield' && code && !CODE.test(code)) return messages.code();
  if (type === 'recodeSubfield' && toCode && !CODE.test(toCode)) return messages.code();
  const choice = { tag, containing };
  switch (type) {
    case 'deleteField':
      return { type, ...choice };
    case 'retagField':
      if (!to) return undefined;
      if (!TAG.test(to) || to === LEADER_TAG || /\dX|X\d|XXX/.test(to)) return messages.tag();
      return isControlTag(tag) === isControlTag(to) || isSystemTag(tag.replaceAll('X', '0'))
        ? { type, ...choice, to }
        : messages.kind();
    case 'addSubfield':
      return code.length === 1 && value ? { type, ...choice, code, value } : undefined;
    case 'deleteSubfield':
      return code.length === 1 ? { type, ...choice, code } : undefined;
    case 'recodeSubfield':
      return code.length === 1 && toCode.length === 1 ? { type, ...choice, code, to: toCode } : undefined;
    case 'setPosition': {
      if (!input.start.trim() || !value) return undefined;
      if (!/^\s*\d{1,3}(-\d+)?\s*$/.test(input.start)) return messages.position();
      const [start = 0, end] = input.start.split('-').map(Number);
      if (end !== undefined && end < start) return messages.position();
      if (end !== undefined && value.length !== end - start + 1)
        return messages.width({ range: input.start.trim(), width: end - start + 1 });
      if (tag === LEADER_TAG && start + value.length > LEADER_LENGTH) return messages.leader();
      return { type, ...choice, code, start, value: readBlanks(value) };
    }
    case 'replace': {
      const change = { type, ...choice, code, find, replacement, regex, matchCase };
      try {
        replacer(change);
      } catch (error) {
        return messages.expression({ cause: error instanceof Error ? error.message : '' });
      }
      return find ? change : undefined;
    }
  }
}
