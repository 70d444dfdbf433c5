import places from '../../../../fieldspecs/rules/places.json';
import type { DataField, Fix, Subfield } from '../../../record/index.ts';
import { defineMessages } from '../../../record/index.ts';
import type { Occurrence, Rule } from '../../authoring/index.ts';
import { atPlaces, fix, isData } from '../../authoring/index.ts';
import { intendedSigla } from '../../identifiers/index.ts';

const messages = defineMessages({
  repeated: {
    en: '{sigla} already has a field {tag}. Merge the two: the field repeats only for another library.',
    cs: 'Sigla {sigla} už pole {tag} má. Obě pole slučte: opakovat se smí jen pro jinou knihovnu.',
  },
  merge: { en: 'Merge into the first {tag} of {sigla}', cs: 'Sloučit s prvním polem {tag} sigly {sigla}' },
});

/** The fix that merges two fields; none if their indicators or a non-repeatable subfield differ. */
function merge(first: Occurrence<DataField>, second: Occurrence<DataField>, sigla: string): Fix[] {
  const { field, definition } = first;
  const key = ({ code, value }: Subfield): string => code + value;
  const known = new Set(field.subfields.map(key));
  const added = second.field.subfields.filter(
    (subfield) => subfield.code !== 'a' && !known.has(key(subfield)),
  );
  const clashes = added.some(
    ({ code }) => !definition?.subfields?.get(code)?.repeatable && first.indexOf(code) >= 0,
  );
  if (clashes || field.ind1 + field.ind2 !== second.field.ind1 + second.field.ind2) return [];
  const merged = first.replace({ ...field, subfields: [...field.subfields, ...added] });
  return [fix(messages.merge({ tag: field.tag, sigla }), merged, { type: 'removeField', at: second.index })];
}

export const rule: Rule = {
  id: 'once-per-sigla',
  severity: 'error',
  title: { en: 'One field for each sigla', cs: 'Jedno pole pro každou siglu' },
  description: {
    en: '910 and 911 occur once for each library.',
    cs: 'Pole 910 a 911 se pro každou knihovnu uvádějí jen jednou.',
  },
  scope: 'czech',
  each: 'repeatedTag',
  where: atPlaces(places.oncePerSigla),
  check(occurrences) {
    const firsts = new Map<string, Occurrence<DataField>>();
    for (const occurrence of occurrences.filter(isData)) {
      const { tag } = occurrence.field;
      const sigla = intendedSigla(occurrence.filled('a') ?? '');
      if (sigla === undefined) continue;
      const first = firsts.get(sigla);
      if (!first) firsts.set(sigla, occurrence);
      else
        occurrence.report(messages.repeated({ sigla, tag }), {
          subfield: occurrence.indexOf('a'),
          fixes: merge(first, occurrence, sigla),
        });
    }
  },
};
