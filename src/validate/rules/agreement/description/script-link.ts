import places from '../../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Occurrence, Review, Rule } from '../../../authoring/index.ts';
import { MARC21, atPlaces, isLocal } from '../../../authoring/index.ts';

const messages = defineMessages({
  malformed: {
    en: '{tag} $6 must name the linked field and the number of the link, such as {example}.',
    cs: 'Podpole {tag} $6 musí uvádět propojené pole a číslo vazby, např. {example}.',
  },
  unanswered: {
    en: 'There is no field {other} with $6 {answer} to answer this link. Add it, or correct the link.',
    cs: 'K této vazbě chybí pole {other} s $6 {answer}. Doplňte ho, nebo vazbu opravte.',
  },
});

/** The link number 00 marks an 880 that is meant to have no linked field. */
const UNLINKED = 0;

/** National fields give $6 meanings of their own, and 886 holds the subfields of another format. */
const hasOtherMeaning = atPlaces(places.notScriptLink);

function linkOf(occurrence: Occurrence): { other: string; number: string } | undefined {
  const [, other, number] = /^\s*(\d{3})-(\d{2,})/.exec(occurrence.filled('6') ?? '') ?? [];
  return other && number ? { other, number } : undefined;
}

const linksByReview = new WeakMap<Review, Set<string>>();

function linksIn(review: Review): Set<string> {
  const keyOf = (occurrence: Occurrence): string =>
    `${occurrence.field.tag} ${/[\d-]+/.exec(occurrence.filled('6') ?? '')?.[0]}`;
  const links = linksByReview.get(review) ?? new Set(review.occurrences.map(keyOf));
  linksByReview.set(review, links);
  return links;
}

function checkLink(occurrence: Occurrence): void {
  const { tag } = occurrence.field;
  const link = linkOf(occurrence);
  const subfield = occurrence.indexOf('6');
  const place = subfield < 0 ? { code: '6' } : { subfield };
  if (!link)
    return occurrence.report(
      messages.malformed({ tag, example: tag === '880' ? '245-01' : '880-01' }),
      place,
    );
  const answer = `${tag}-${link.number}`;
  if (Number(link.number) === UNLINKED || linksIn(occurrence.review).has(`${link.other} ${answer}`)) return;
  occurrence.report(messages.unanswered({ other: link.other, answer }), place);
}

export const rule: Rule = {
  id: 'script-link',
  severity: 'warning',
  title: { en: 'Link to another script', cs: 'Vazba na jiné písmo' },
  description: {
    en: 'An 880 has no $6, or one end of a link between a field and its 880 is missing.',
    cs: 'Pole 880 nemá podpole $6, nebo chybí jeden konec vazby mezi polem a jeho polem 880.',
  },
  flavours: MARC21,
  each: 'dataField',
  where: (place) =>
    place.tag === '880' ||
    (place.definition?.subfields?.has('6') === true &&
      !isLocal(place) &&
      !hasOtherMeaning({ ...place, code: '6' })),
  check(occurrence) {
    const { tag, subfields } = occurrence.field;
    if (tag === '880' || subfields.find(({ code }) => code === '6')?.value.trim()) checkLink(occurrence);
  },
};
