import { defineMessages, isControlTag } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { EVERY_FLAVOUR, retag } from '../../../authoring/index.ts';

const messages = defineMessages({
  malformed: {
    en: '“{tag}” is not a tag: it must have three digits.',
    cs: '„{tag}“ není platný tag: musí mít tři číslice.',
  },
});

export const rule: Rule = {
  id: 'tag',
  severity: 'error',
  title: { en: 'Malformed tag', cs: 'Chybný tvar tagu' },
  description: {
    en: 'A tag does not consist of three digits. A system field, known by a letter in its tag, is accepted.',
    cs: 'Tag netvoří tři číslice. Systémová pole, která mají v tagu písmeno, se nehlásí.',
  },
  flavours: EVERY_FLAVOUR,
  each: 'field',
  where: ({ tag }) => !/^\d{3}$/.test(tag),
  check(occurrence) {
    const { field } = occurrence;
    const digits = /^\s*0*(\d{1,3})\s*$/.exec(field.tag)?.[1];
    const tag = digits?.padStart(3, '0');
    const fits = tag !== undefined && isControlTag(tag) === (field.kind === 'control');
    const fixes = fits ? [retag(occurrence, { ...field, tag })] : [];
    occurrence.report(messages.malformed({ tag: field.tag }), { fixes });
  },
};
