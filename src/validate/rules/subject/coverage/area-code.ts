import practice from '../../../../../fieldspecs/rules/practice.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21, addSubfield, at, removeSubfield, safe } from '../../../authoring/index.ts';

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
  each: 'dataField',
  where: at('043'),
  check(occurrence) {
    const { subfields } = occurrence.field;
    const local = occurrence.filled('b');
    const source = occurrence.indexOf('2');
    if (local === undefined) {
      if (source >= 0)
        occurrence.report(messages.noLocal(), {
          subfield: source,
          fixes: [removeSubfield(occurrence, source)],
        });
      return;
    }
    const subfield = occurrence.indexOf('b');
    const isCzech = local.startsWith(CZECH);
    const areas = subfields.slice(0, subfield).filter(({ code }) => code === 'a');
    if (isCzech ? !areas.some(({ value }) => value === practice.czechArea) : areas.length === 0) {
      const absent = !subfields.some(({ value }) => value === practice.czechArea);
      const fixes =
        isCzech && absent ? [safe(addSubfield(occurrence, 'a', practice.czechArea, subfield))] : [];
      occurrence.report(messages.noArea({ code: local }), { subfield, fixes });
    }
    if (source >= 0) return;
    occurrence.report(messages.noSource(), {
      code: '2',
      fixes: isCzech ? [safe(addSubfield(occurrence, '2', practice.subjectSources[7]))] : [],
    });
  },
};
