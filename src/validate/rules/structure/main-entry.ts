import places from '../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../record/index.ts';
import { retag } from '../../fixes.ts';
import type { Places, Rule } from '../../rule.ts';
import { atPlaces } from '../../rule.ts';

const messages = defineMessages({
  second: {
    en: 'The record already has its main entry in {first}. Make {tag} an added entry.',
    cs: 'Záznam už má hlavní záhlaví v poli {first}. Z pole {tag} udělejte vedlejší záhlaví.',
  },
});

const MAIN_ENTRIES: Places = places.mainEntry;
const ADDED_ENTRIES: Readonly<Record<string, string>> = places.addedEntryFor;

export const rule: Rule = {
  id: 'main-entry',
  severity: 'error',
  title: { en: 'More than one main entry', cs: 'Více hlavních záhlaví' },
  description: {
    en: 'A bibliographic record has at most one main entry.',
    cs: 'Bibliografický záznam smí mít nejvýše jedno hlavní záhlaví.',
  },
  fields: atPlaces(places.mainEntry),
  checkField(spot) {
    const { scan, field, index, occurrence } = spot;
    const first = MAIN_ENTRIES[scan.specification.flavour]?.find(
      (tag) => (scan.all(tag)[0]?.index ?? index) < index,
    );
    if (first === undefined || occurrence > 0) return;
    const tag = ADDED_ENTRIES[field.tag];
    const fixes = tag ? [retag(spot, { ...field, tag })] : [];
    spot.report(messages.second({ first, tag: field.tag }), { fixes });
  },
};
