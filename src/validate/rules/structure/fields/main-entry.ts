import places from '../../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Places, Rule } from '../../../authoring/index.ts';
import { atPlaces, retag } from '../../../authoring/index.ts';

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
  each: 'field',
  where: atPlaces(places.mainEntry),
  check(occurrence) {
    const { review, field, index, repetition } = occurrence;
    const first = MAIN_ENTRIES[review.specification.flavour]?.find(
      (tag) => (review.all(tag)[0]?.index ?? index) < index,
    );
    if (first === undefined || repetition > 0) return;
    const tag = ADDED_ENTRIES[field.tag];
    const fixes = tag ? [retag(occurrence, { ...field, tag })] : [];
    occurrence.report(messages.second({ first, tag: field.tag }), { fixes });
  },
};
