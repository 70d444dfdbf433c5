import practice from '../../../../../fieldspecs/rules/practice.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { AUTHORITIES } from '../../../authoring/index.ts';

const messages = defineMessages({
  none: {
    en: 'The authority record has no heading. Add one.',
    cs: 'Autoritní záznam nemá záhlaví. Doplňte ho.',
  },
  second: {
    en: 'The record already has its heading in {first}. Make {tag} a reference, or a record of its own.',
    cs: 'Záznam už má záhlaví v poli {first}. Z pole {tag} udělejte odkaz, nebo samostatný záznam.',
  },
});

export const rule: Rule = {
  id: 'heading',
  severity: 'error',
  title: { en: 'One heading', cs: 'Jedno záhlaví' },
  description: {
    en: 'An authority record has exactly one kind of heading. A deleted record may have none.',
    cs: 'Autoritní záznam má právě jeden druh záhlaví. Zrušený záznam ho mít nemusí.',
  },
  flavours: AUTHORITIES,
  each: 'record',
  check(review) {
    const { headingTags, fields } = review.specification;
    if (!headingTags) return;
    const [first, ...others] = review.occurrences.filter(
      ({ field, repetition, definition }) => repetition === 0 && definition && headingTags.test(field.tag),
    );
    if (first !== undefined)
      for (const occurrence of others)
        occurrence.report(messages.second({ first: first.field.tag, tag: occurrence.field.tag }));
    else if (!practice.deletedStatus.includes(review.record.leader[5] ?? ' ')) {
      review.report({ tag: [...fields.keys()].find((tag) => headingTags.test(tag)) ?? '' }, messages.none());
    }
  },
};
