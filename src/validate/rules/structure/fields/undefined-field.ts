import { defineMessages, isControlTag } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { isLocal, mayBeNational, removeField } from '../../../authoring/index.ts';

const messages = defineMessages({
  unknown: {
    en: 'The format has no field {tag}. Correct the tag, or move the data to a local field.',
    cs: 'Pole {tag} není ve formátu definováno. Opravte tag, nebo údaj přesuňte do lokálního pole.',
  },
  unregistered: {
    en: 'Field {tag} is not among the national fields; another library may not understand it.',
    cs: 'Pole {tag} nepatří mezi národní pole; jiná knihovna mu nemusí rozumět.',
  },
});

export const rule: Rule = {
  id: 'undefined-field',
  severity: 'error',
  title: { en: 'Undefined field', cs: 'Nedefinované pole' },
  description: {
    en: 'The format does not define the tag. Tags left to local use are accepted; an unknown 9XX gets a notice, and a control field that a system added a warning, as does any UNIMARC field outside Czech practice.',
    cs: 'Formát tento tag nedefinuje. Tagy určené pro lokální použití se nehlásí, neznámé pole 9XX vyvolá jen upozornění a kontrolní pole přidané systémem varování, stejně jako každé pole formátu UNIMARC mimo českou praxi.',
  },
  each: 'field',
  where: (place) => !place.definition && /^\d{3}$/.test(place.tag) && !isLocal(place),
  check(occurrence) {
    const { tag } = occurrence.field;
    if (tag.startsWith('9')) occurrence.report(messages.unregistered({ tag }), { severity: 'notice' });
    else
      occurrence.report(messages.unknown({ tag }), {
        severity: isControlTag(tag) || mayBeNational(occurrence.review.specification) ? 'warning' : 'error',
        fixes: [removeField(occurrence)],
      });
  },
};
