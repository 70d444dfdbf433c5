import headings from '../../../../../fieldspecs/rules/headings.json';
import type { DataField } from '../../../../record/index.ts';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21, atPlaces, isData, removeSubfield } from '../../../authoring/index.ts';
import { wording } from '../../../names/index.ts';

const messages = defineMessages({
  shared: {
    en: 'The number {number} already stands with “{name}”. Check which heading it belongs to.',
    cs: 'Číslo {number} už je u záhlaví „{name}“. Ověřte, ke kterému patří.',
  },
});

const nameIn = (field: DataField): string => wording(field, (code) => code === 'a');

export const rule: Rule = {
  id: 'authority-number-shared',
  severity: 'notice',
  title: { en: 'One authority number for two headings', cs: 'Jedno číslo autority u dvou záhlaví' },
  description: {
    en: 'Two different headings with the same tag have the same $7, as happens when a field is copied and overwritten.',
    cs: 'Dvě různá záhlaví se stejným tagem mají totéž $7, jak se stává po zkopírování a přepsání pole.',
  },
  flavours: MARC21,
  scope: 'czech',
  each: 'repeatedTag',
  where: atPlaces(headings.numbered),
  check(occurrences) {
    const firsts = new Map<string, DataField>();
    for (const occurrence of occurrences) {
      if (!isData(occurrence)) continue;
      const number = occurrence.filled('7');
      // A translated term, which has second indicator 9, may share the number of the Czech one.
      if (number === undefined || !/\d$/.test(number) || occurrence.field.ind2 === '9') continue;
      const first = firsts.get(number);
      if (!first) {
        firsts.set(number, occurrence.field);
        continue;
      }
      const name = nameIn(first);
      if (name.toLowerCase() === nameIn(occurrence.field).toLowerCase()) continue;
      const subfield = occurrence.indexOf('7');
      occurrence.report(messages.shared({ number, name }), {
        subfield,
        fixes: [removeSubfield(occurrence, subfield)],
      });
    }
  },
};
