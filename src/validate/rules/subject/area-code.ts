import practice from '../../../../fieldspecs/rules/practice.json';
import { defineMessages } from '../../../record/index.ts';
import { addSubfield, removeSubfield, safe } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { MARC21, at } from '../../rule.ts';

const messages = defineMessages({
  noArea: {
    en: 'The local code {code} must follow the standard code of its area in $a.',
    cs: 'Lokálnímu kódu {code} musí předcházet standardní kód jeho oblasti v $a.',
  },
  noSource: { en: '043 $b needs its source in $2.', cs: 'K podpoli 043 $b doplňte zdroj v $2.' },
  noLocal: {
    en: '043 $2 stands only with a local code in $b. Remove it.',
    cs: 'Podpole 043 $2 se uvádí jen s lokálním kódem v $b. Odstraňte ho.',
  },
});

const CZECH = practice.czechArea.replace(/-+$/, '');

export const rule: Rule = {
  id: 'area-code',
  severity: 'warning',
  title: { en: 'Local area code', cs: 'Lokální kód geografické oblasti' },
  description: {
    en: '043 $b follows the standard code of its area in $a, and comes with its source in $2; $2 stands only with $b.',
    cs: 'Podpole 043 $b následuje za standardním kódem své oblasti v $a a vyžaduje zdroj v $2; $2 se uvádí jen spolu s $b.',
  },
  flavours: MARC21,
  fields: at('043'),
  checkDataField(spot) {
    const { subfields } = spot.field;
    const local = spot.filled('b');
    const source = spot.indexOf('2');
    if (local === undefined) {
      if (source >= 0)
        spot.report(messages.noLocal(), { subfield: source, fixes: [removeSubfield(spot, source)] });
      return;
    }
    const subfield = spot.indexOf('b');
    const isCzech = local.startsWith(CZECH);
    const areas = subfields.slice(0, subfield).filter(({ code }) => code === 'a');
    if (isCzech ? !areas.some(({ value }) => value === practice.czechArea) : areas.length === 0) {
      const absent = !subfields.some(({ value }) => value === practice.czechArea);
      const fixes = isCzech && absent ? [safe(addSubfield(spot, 'a', practice.czechArea, subfield))] : [];
      spot.report(messages.noArea({ code: local }), { subfield, fixes });
    }
    if (source >= 0) return;
    spot.report(messages.noSource(), {
      code: '2',
      fixes: isCzech ? [safe(addSubfield(spot, '2', practice.subjectSources[7]))] : [],
    });
  },
};
