import type { Finding, MarcRecord } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';
import { headingText } from '../heading.ts';
import type { Heading } from '../source.ts';
import { subjectBlock, subjectBlockEdits } from '../subject-block.ts';
import type { HeadingField } from './offers.ts';
import { BLOCK_RULE } from './rules.ts';

const messages = defineMessages({
  lacks: {
    en: 'The authority record of “{heading}” brings what this record lacks: {tags}.',
    cs: 'Autorita „{heading}“ obsahuje údaje, které v záznamu chybějí: {tags}.',
  },
  add: { en: 'Complete the subject block', cs: 'Doplnit věcný popis' },
});

/** For a linked subject heading that brings, beyond doubt, fields that the record lacks. */
export function incompleteBlockFinding(
  record: MarcRecord,
  { field, at }: HeadingField,
  heading: Heading,
): Finding | undefined {
  const fields = subjectBlock(record, at, heading).flatMap((brought) => (brought.sure ? brought.field : []));
  if (fields.length === 0) return undefined;
  const tags = [...new Set(fields.map(({ tag }) => tag))].join(', ');
  return {
    rule: BLOCK_RULE,
    severity: 'notice',
    location: { tag: field.tag, field: at },
    message: messages.lacks({ heading: headingText(heading.subfields), tags }),
    fixes: [{ label: messages.add(), safe: false, edits: subjectBlockEdits(record, fields) }],
  };
}
