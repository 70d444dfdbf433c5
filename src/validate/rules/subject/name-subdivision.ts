import places from '../../../../fieldspecs/rules/places.json';
import practice from '../../../../fieldspecs/rules/practice.json';
import { defineMessages } from '../../../record/index.ts';
import type { Rule } from '../../authoring/index.ts';
import { atPlaces } from '../../authoring/index.ts';

const messages = defineMessages({
  unused: {
    en: 'The National Library does not use {place}. It gives the term a field of its own (648, 650, 651 or 655).',
    cs: 'Národní knihovna podpole {place} nepoužívá. Termín zapisuje do samostatného pole (648, 650, 651 nebo 655).',
  },
});

export const rule: Rule = {
  id: 'name-subdivision',
  severity: 'notice',
  title: { en: 'Subdivision of a name', cs: 'Zpřesnění u jména' },
  description: {
    en: 'The National Library uses no $v, $x, $y or $z in 600, 610, 611 and 630.',
    cs: 'Národní knihovna nepoužívá v polích 600, 610, 611 a 630 podpole $v, $x, $y ani $z.',
  },
  scope: 'czech',
  each: 'element',
  where: atPlaces(places.nameSubdivision),
  check(element) {
    if (element.occurrence.filled('2') === practice.subjectSources[7])
      element.report(messages.unused({ place: element.name }));
  },
};
