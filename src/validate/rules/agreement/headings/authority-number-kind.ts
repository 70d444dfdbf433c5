import headings from '../../../../../fieldspecs/rules/headings.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21, atPlaces, removeSubfield, retag } from '../../../authoring/index.ts';

const messages = defineMessages({
  kind: {
    en: 'The number {number} belongs to {kind}, not in {tag}. Correct the tag or the number.',
    cs: 'Číslo {number} patří {kind}, do pole {tag} se nehodí. Opravte tag, nebo číslo.',
  },
});

const KINDS = new Map(Object.entries(headings.numberKinds));
const PREFIX = new RegExp(`^(?:${[...KINDS.keys()].join('|')})(?=\\d+$)`);

export const rule: Rule = {
  id: 'authority-number-kind',
  severity: 'warning',
  title: { en: 'Authority number of another kind', cs: 'Číslo autority jiného druhu' },
  description: {
    en: 'The prefix of the number in $7 belongs to another kind of heading, as ge in 650 or ph in 655.',
    cs: 'Prefix čísla v $7 patří jinému druhu záhlaví, například ge v poli 650 nebo ph v poli 655.',
  },
  flavours: MARC21,
  scope: 'czech',
  each: 'dataField',
  where: atPlaces(headings.numbered),
  check(occurrence) {
    const { field } = occurrence;
    const { tag } = field;
    const subfield = occurrence.indexOf('7');
    const number = subfield < 0 ? undefined : field.subfields[subfield]?.value;
    if (number === undefined) return;
    const kind = KINDS.get(PREFIX.exec(number)?.[0] ?? '');
    if (!kind || kind.tags.includes(tag.slice(1))) return;
    // The number of a subdivided heading may be that of its subdivision.
    if (field.subfields.some(({ code }) => 'vxyz'.includes(code))) return;
    const proper = `6${kind.tags[0]}`;
    const movable = [tag, proper].every((one) => headings.subjectTerms.includes(one));
    occurrence.report(messages.kind({ number, tag, kind: { en: kind.en, cs: kind.cs } }), {
      subfield,
      fixes: [
        ...(movable ? [retag(occurrence, { ...field, tag: proper, ind1: ' ' })] : []),
        removeSubfield(occurrence, subfield),
      ],
    });
  },
};
