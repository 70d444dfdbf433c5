import { defineMessages } from '../../../record/index.ts';
import { removeField } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { isLocal } from '../../rule.ts';

const messages = defineMessages({
  repeated: {
    en: 'Field {tag} ({name}) is not repeatable. Merge its occurrences or remove one.',
    cs: 'Pole {tag} ({name}) je neopakovatelné. Výskyty slučte, nebo jeden odstraňte.',
  },
});

export const rule: Rule = {
  id: 'repeated-field',
  severity: 'error',
  title: { en: 'Repeated field', cs: 'Opakované pole' },
  description: {
    en: 'A field that the format does not repeat occurs more than once.',
    cs: 'Neopakovatelné pole se v záznamu vyskytuje vícekrát.',
  },
  fields: (site) => site.definition?.repeatable === false && !site.definition.follows && !isLocal(site),
  checkRepeats(spots) {
    for (const spot of spots.slice(1)) {
      const message = messages.repeated({ tag: spot.field.tag, name: spot.definition?.label ?? '' });
      spot.report(message, { fixes: [removeField(spot)] });
    }
  },
};
