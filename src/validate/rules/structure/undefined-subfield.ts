import practice from '../../../../fieldspecs/rules/practice.json';
import { defineMessages } from '../../../record/index.ts';
import { recodeSubfield, removeSubfield } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { isLocal, mayBeNational } from '../../rule.ts';
import { isData } from '../../scan.ts';

const messages = defineMessages({
  unknown: {
    en: 'Field {tag} has no subfield ${code}. Correct the code or remove the subfield.',
    cs: 'Pole {tag} nemá podpole ${code}. Opravte kód, nebo podpole odstraňte.',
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
  values: (site) =>
    site.code !== undefined &&
    site.code !== practice.localSubfield &&
    !site.subfield &&
    site.definition?.subfields !== undefined &&
    !isLocal(site),
  checkValue(spot) {
    const { owner, code, index } = spot;
    if (!isData(owner)) return;
    const { tag, subfields } = owner.field;
    const small = owner.definition?.subfields?.get(code.toLowerCase());
    const fits = small && (small.repeatable || owner.indexOf(small.code) < 0);
    const fixes = fits
      ? [recodeSubfield(owner, index, small.code)]
      : subfields.length > 1
        ? [removeSubfield(owner, index)]
        : [];
    spot.report(messages.unknown({ tag, code }), {
      severity: tag.startsWith('9') || mayBeNational(owner.scan.specification) ? 'warning' : 'error',
      fixes,
    });
  },
};
