import practice from '../../../../fieldspecs/rules/practice.json';
import { defineMessages } from '../../../record/index.ts';
import type { Rule } from '../../authoring/index.ts';
import { MARC21, addSubfield, at, changeSubfield } from '../../authoring/index.ts';

const messages = defineMessages({
  missing: {
    en: '080 needs the UDC edition in $2: MRF or MRF-sel.',
    cs: 'Do pole 080 doplňte vydání MDT v $2: MRF nebo MRF-sel.',
  },
  unusual: {
    en: '“{edition}” is not a usual UDC edition. Use MRF or MRF-sel.',
    cs: '„{edition}“ není obvyklé označení vydání MDT. Použijte MRF nebo MRF-sel.',
  },
});

const EDITION = new RegExp(practice.udcEditions);

export const rule: Rule = {
  id: 'udc-edition',
  severity: 'warning',
  title: { en: 'UDC edition', cs: 'Vydání MDT' },
  description: {
    en: '080 has no $2. An edition other than MRF, MRF-sel, a dated MRF or undef gets a notice.',
    cs: 'V poli 080 chybí $2. Jiné vydání než MRF, MRF-sel, MRF s rokem nebo undef vyvolá upozornění.',
  },
  scope: 'czech',
  flavours: MARC21,
  each: 'dataField',
  where: at('080'),
  check(occurrence) {
    const edition = occurrence.filled('2');
    if (edition === practice.usualUdcEdition || occurrence.filled('a') === undefined) return;
    const subfield = occurrence.indexOf('2');
    if (subfield < 0)
      occurrence.report(messages.missing(), {
        code: '2',
        fixes: [addSubfield(occurrence, '2', practice.usualUdcEdition)],
      });
    else if (edition !== undefined && !EDITION.test(edition.trim())) {
      const proper = /sel/i.test(edition) ? `${practice.usualUdcEdition}-sel` : practice.usualUdcEdition;
      occurrence.report(messages.unusual({ edition }), {
        subfield,
        severity: 'notice',
        fixes: [changeSubfield(occurrence, subfield, proper)],
      });
    }
  },
};
