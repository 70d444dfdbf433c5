import practice from '../../../../fieldspecs/rules/practice.json';
import { defineMessages } from '../../../record/index.ts';
import type { Rule } from '../../authoring/index.ts';
import { at, changeSubfield } from '../../authoring/index.ts';

const messages = defineMessages({
  unusual: {
    en: 'With first indicator 0, 950 $a is “definitivní” or “prozatímní”, not “{value}”.',
    cs: 'Při prvním indikátoru 0 patří do 950 $a „definitivní“ nebo „prozatímní“, nikoli „{value}“.',
  },
});

export const rule: Rule = {
  id: 'authority-status',
  severity: 'notice',
  title: { en: 'Status of an authority', cs: 'Status autority' },
  description: {
    en: '950 with first indicator 0 holds the status: definitivní or prozatímní.',
    cs: 'Pole 950 s prvním indikátorem 0 obsahuje status: definitivní nebo prozatímní.',
  },
  scope: 'czech',
  flavours: ['marc21-auth'],
  each: 'dataField',
  where: at('950'),
  check(occurrence) {
    const value = occurrence.filled('a');
    if (occurrence.field.ind1 !== '0' || value === undefined || practice.authorityStatuses.includes(value))
      return;
    const subfield = occurrence.indexOf('a');
    const fixes = practice.authorityStatuses.map((status) => changeSubfield(occurrence, subfield, status));
    occurrence.report(messages.unusual({ value }), { subfield, fixes });
  },
};
