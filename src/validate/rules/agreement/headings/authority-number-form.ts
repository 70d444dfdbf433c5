import headings from '../../../../../fieldspecs/rules/headings.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21, atPlaces, changeSubfield } from '../../../authoring/index.ts';

const messages = defineMessages({
  form: {
    en: 'Write the authority number “{value}” as “{proper}”.',
    cs: 'Číslo autority „{value}“ se zapisuje ve tvaru „{proper}“.',
  },
  text: {
    en: '“{value}” is not an authority number. Check the subfield code.',
    cs: '„{value}“ není číslo autority. Ověřte kód podpole.',
  },
});

const USUAL = /^[a-z]+\d+$/;
const NEAR_MISS = /^([a-z]{2,4}) ?(\d{6,})[.,;*]*$/i;
// MARC 21 itself uses $7 for data provenance: a code in brackets, or an address.
const NUMBER_OR_PROVENANCE = /\d|^\(|^https?:/;

export const rule: Rule = {
  id: 'authority-number-form',
  severity: 'notice',
  title: { en: 'Form of an authority number', cs: 'Tvar čísla autority' },
  description: {
    en: '$7 of a heading holds text, or a national authority number with blanks, capitals or marks. Numbers of local authority files are left alone.',
    cs: 'Podpole $7 záhlaví obsahuje text nebo číslo národní autority s mezerami, velkými písmeny či znaménky. Čísla lokálních autorit se nekontrolují.',
  },
  flavours: MARC21,
  scope: 'czech',
  each: 'dataField',
  where: atPlaces(headings.numbered),
  check(occurrence) {
    const subfield = occurrence.indexOf('7');
    if (subfield < 0) return;
    const value = occurrence.field.subfields[subfield]?.value.trim();
    if (!value || USUAL.test(value)) return;
    const [, prefix, digits] = NEAR_MISS.exec(value) ?? [];
    if (prefix) {
      const proper = prefix.toLowerCase() + digits;
      occurrence.report(messages.form({ value, proper }), {
        subfield,
        fixes: [changeSubfield(occurrence, subfield, proper)],
      });
    } else if (!NUMBER_OR_PROVENANCE.test(value)) occurrence.report(messages.text({ value }), { subfield });
  },
};
