import { defineMessages, isUnimarc } from '../../../../record/index.ts';
import type { Occurrence, Rule } from '../../../authoring/index.ts';
import { isLocal, removeField } from '../../../authoring/index.ts';

const messages = defineMessages({
  repeated: {
    en: 'Field {tag} ({name}) is not repeatable. Merge its occurrences or remove one.',
    cs: 'Pole {tag} ({name}) je neopakovatelné. Výskyty slučte, nebo jeden odstraňte.',
  },
});

/** UNIMARC repeats a field to give it in another script, linked by $6 or marked by $7. */
function isOtherScript(occurrence: Occurrence): boolean {
  return (
    isUnimarc(occurrence.review.specification.flavour) &&
    (occurrence.indexOf('6') >= 0 || occurrence.indexOf('7') >= 0)
  );
}

export const rule: Rule = {
  id: 'repeated-field',
  severity: 'error',
  title: { en: 'Repeated field', cs: 'Opakované pole' },
  description: {
    en: 'A field that the format does not repeat occurs more than once. UNIMARC may repeat it in another script, with $6 or $7.',
    cs: 'Neopakovatelné pole se v záznamu vyskytuje vícekrát. Ve formátu UNIMARC se smí opakovat v jiném písmu, s podpolem $6 nebo $7.',
  },
  each: 'repeatedTag',
  where: (place) => place.definition?.repeatable === false && !place.definition.follows && !isLocal(place),
  check(occurrences) {
    for (const occurrence of occurrences.slice(1)) {
      if (isOtherScript(occurrence)) continue;
      const message = messages.repeated({
        tag: occurrence.field.tag,
        name: occurrence.definition?.label ?? '',
      });
      occurrence.report(message, { fixes: [removeField(occurrence)] });
    }
  },
};
