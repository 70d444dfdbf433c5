import { defineMessages, isUnimarc } from '../../../record/index.ts';
import { removeField } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { isLocal } from '../../rule.ts';
import type { FieldSpot } from '../../scan.ts';

const messages = defineMessages({
  repeated: {
    en: 'Field {tag} ({name}) is not repeatable. Merge its occurrences or remove one.',
    cs: 'Pole {tag} ({name}) je neopakovatelné. Výskyty slučte, nebo jeden odstraňte.',
  },
});

/** UNIMARC repeats a field to give it in another script, linked by $6 or marked by $7. */
function isOtherScript(spot: FieldSpot): boolean {
  return isUnimarc(spot.scan.specification.flavour) && (spot.indexOf('6') >= 0 || spot.indexOf('7') >= 0);
}

export const rule: Rule = {
  id: 'repeated-field',
  severity: 'error',
  title: { en: 'Repeated field', cs: 'Opakované pole' },
  description: {
    en: 'A field that the format does not repeat occurs more than once. UNIMARC may repeat it in another script, with $6 or $7.',
    cs: 'Neopakovatelné pole se v záznamu vyskytuje vícekrát. Ve formátu UNIMARC se smí opakovat v jiném písmu, s podpolem $6 nebo $7.',
  },
  fields: (site) => site.definition?.repeatable === false && !site.definition.follows && !isLocal(site),
  checkRepeats(spots) {
    for (const spot of spots.slice(1)) {
      if (isOtherScript(spot)) continue;
      const message = messages.repeated({ tag: spot.field.tag, name: spot.definition?.label ?? '' });
      spot.report(message, { fixes: [removeField(spot)] });
    }
  },
};
