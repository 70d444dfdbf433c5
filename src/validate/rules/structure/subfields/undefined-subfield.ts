import practice from '../../../../../fieldspecs/rules/practice.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { isData, isLocal, mayBeNational, recodeSubfield, removeSubfield } from '../../../authoring/index.ts';

const messages = defineMessages({
  unknown: {
    en: 'Field {tag} has no subfield ${code}. Correct the code or remove the subfield.',
    cs: 'Pole {tag} nemá podpole ${code}. Opravte kód, nebo podpole odstraňte.',
  },
  ownUse: {
    en: 'The national field {tag} has no subfield ${code}. If your library uses this tag in its own way, describe it in an overlay.',
    cs: 'Národní pole {tag} nemá podpole ${code}. Pokud tento tag používáte po svém, popište ho v místních definicích.',
  },
});

export const rule: Rule = {
  id: 'undefined-subfield',
  severity: 'error',
  title: { en: 'Undefined subfield', cs: 'Nedefinované podpole' },
  description: {
    en: 'The field has no subfield with this code. $9, which both formats leave to local use, is accepted; in a national field, and in UNIMARC outside Czech practice, the finding is a warning.',
    cs: 'Pole nemá podpole s tímto kódem. Podpole $9, které oba formáty ponechávají lokálnímu použití, se nehlásí; v národním poli a ve formátu UNIMARC mimo českou praxi jde jen o varování.',
  },
  reach: 'embedded',
  each: 'element',
  where: (place) =>
    place.code !== undefined &&
    place.code !== practice.localSubfield &&
    !place.subfield &&
    place.definition?.subfields !== undefined &&
    !isLocal(place),
  check(element) {
    const { occurrence, code, index } = element;
    if (!isData(occurrence)) return;
    const { tag, subfields } = occurrence.field;
    if (occurrence.isOwnUse) return element.report(messages.ownUse({ tag, code }));
    const small = occurrence.definition?.subfields?.get(code.toLowerCase());
    const fits = small && (small.repeatable || occurrence.indexOf(small.code) < 0);
    const fixes = fits
      ? [recodeSubfield(occurrence, index, small.code)]
      : subfields.length > 1
        ? [removeSubfield(occurrence, index)]
        : [];
    element.report(messages.unknown({ tag, code }), {
      severity: tag.startsWith('9') || mayBeNational(occurrence.review.specification) ? 'warning' : 'error',
      fixes,
    });
  },
};
