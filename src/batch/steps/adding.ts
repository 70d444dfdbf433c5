import type { Field, Subfield } from '../../record/index.ts';
import {
  LEADER_TAG,
  addField,
  defineMessages,
  isControlTag,
  isSystemTag,
  parseField,
  sameField,
} from '../../record/index.ts';
import { KeyFault } from '../fault.ts';
import { isTagPattern, tagTest } from '../path.ts';
import type { StepKinds } from '../recipe.ts';
import type { Action } from './action.ts';
import { NO_EFFECT, eachField } from './action.ts';
import { fieldPath, filled, oneCode } from './places.ts';

const messages = defineMessages({
  line: {
    en: 'Write the whole field, such as 910 ## $aABA001.',
    cs: 'Zapište celé pole, např. 910 ## $aABA001.',
  },
});

/** Undefined unless the line is a field. Blank indicators may be written as any system prints them. */
function typedField(line: string): Field | undefined {
  const field = parseField(line.replace(/^(\w{3} ..)(?=\$)/, '$1 '));
  const { tag } = field;
  if (!/^[\dA-Z]{3} /.test(line) || tag === LEADER_TAG || isTagPattern(tag)) return undefined;
  if (field.kind === 'control') return isControlTag(tag) || isSystemTag(tag) ? field : undefined;
  const indicators = (field.ind1 + field.ind2).replace(/[\\_^-]/g, ' ');
  const subfields = field.subfields.map(({ code, value }) => ({ code, value: value.trim() }));
  const isSound = /^[\da-z ]{2}$/i.test(indicators) && subfields.every(({ code }) => /^[\da-z]$/i.test(code));
  return isSound
    ? { ...field, ind1: indicators.charAt(0), ind2: indicators.charAt(1), subfields }
    : undefined;
}

function withSubfields(field: Field, choose: (subfield: Subfield) => Subfield | []): Field {
  return field.kind === 'data' ? { ...field, subfields: field.subfields.flatMap(choose) } : field;
}

/** An empty subfield is left out, or with `offers` becomes a draft in the form. */
export function adding({ add }: StepKinds['add'], offers: boolean): Action {
  const typed = typedField(add.trim());
  const written = typed && withSubfields(typed, (subfield) => (subfield.value ? subfield : []));
  if (!typed || !written || (written.kind === 'data' && written.subfields.length === 0 && !offers))
    throw new KeyFault('add', messages.line());
  const field = offers ? withSubfields(typed, (one) => (one.value ? one : { ...one, draft: true })) : written;
  return {
    tags: [],
    run: ({ record }) =>
      record.fields.some((old) => sameField(old, written)) ? NO_EFFECT : { edits: [addField(record, field)] },
  };
}

export function appending(step: StepKinds['append']): Action {
  const path = fieldPath('append', step.append);
  const added = { code: oneCode('append', path), value: filled('value', step.value) };
  const isSame = ({ code, value }: Subfield): boolean => code === added.code && value === added.value;
  return {
    tags: [path.tag],
    run: eachField(tagTest(path.tag), (field) =>
      field.kind === 'control' || field.subfields.some(isSame)
        ? field
        : { ...field, subfields: [...field.subfields, added] },
    ),
  };
}
