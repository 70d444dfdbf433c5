import practice from '../../../../fieldspecs/rules/practice.json';
import { defineMessages } from '../../../record/index.ts';
import { changeSubfield } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { at } from '../../rule.ts';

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
  fields: at('950'),
  checkDataField(spot) {
    const value = spot.filled('a');
    if (spot.field.ind1 !== '0' || value === undefined || practice.authorityStatuses.includes(value)) return;
    const subfield = spot.indexOf('a');
    const fixes = practice.authorityStatuses.map((status) => changeSubfield(spot, subfield, status));
    spot.report(messages.unusual({ value }), { subfield, fixes });
  },
};
