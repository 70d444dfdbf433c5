import { LEADER_TAG, defineMessages } from '../../../record/index.ts';
import type { FieldSpec, Specification } from '../../../spec/index.ts';
import type { Rule } from '../../rule.ts';

const messages = defineMessages({
  missing: { en: 'Add field {tag} ({name}): it is mandatory.', cs: 'Doplňte povinné pole {tag} ({name}).' },
});

const requiredFields = new WeakMap<Specification, FieldSpec[]>();

function requiredIn(specification: Specification): FieldSpec[] {
  const required =
    requiredFields.get(specification) ??
    [...specification.fields.values()].filter(({ tag, required }) => required && tag !== LEADER_TAG);
  requiredFields.set(specification, required);
  return required;
}

export const rule: Rule = {
  id: 'missing-field',
  severity: 'error',
  title: { en: 'Missing field', cs: 'Chybějící pole' },
  description: {
    en: 'A field that every record must have is absent.',
    cs: 'Chybí pole, které je povinné v každém záznamu.',
  },
  checkRecord(scan) {
    for (const { tag, label } of requiredIn(scan.specification)) {
      if (!scan.has(tag)) scan.report({ tag }, messages.missing({ tag, name: label }));
    }
  },
};
