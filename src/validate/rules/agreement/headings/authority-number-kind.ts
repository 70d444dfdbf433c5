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

/** By tag, the numbers that are of another kind. Testing for them is quicker than finding the kind of each number. */
const misfits = new Map<string, RegExp>();

function misfitsIn(tag: string): RegExp {
  let pattern = misfits.get(tag);
  if (!pattern) {
    const others = [...KINDS]
      .filter(([, { tags }]) => !tags.includes(tag.slice(1)))
      .map(([prefix]) => prefix);
    misfits.set(tag, (pattern = new RegExp(`^(${others.join('|')})\\d+$`)));
  }
  return pattern;
}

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
    const kind = number && KINDS.get(misfitsIn(tag).exec(number)?.[1] ?? '');
    if (!kind) return;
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
