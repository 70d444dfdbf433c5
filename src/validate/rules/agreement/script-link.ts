import places from '../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../record/index.ts';
import type { Rule } from '../../rule.ts';
import { MARC21, at, atPlaces, isLocal } from '../../rule.ts';
import type { FieldSpot, Scan } from '../../scan.ts';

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

/** The number of an 880 that has no counterpart on purpose. */
const UNLINKED = 0;

/** National fields give $6 meanings of their own, and 886 holds the subfields of another format. */
const hasOtherMeaning = atPlaces(places.notScriptLink);

function linkOf(spot: FieldSpot): { other: string; number: string } | undefined {
  const [, other, number] = /^\s*(\d{3})-(\d{2,})/.exec(spot.filled('6') ?? '') ?? [];
  return other && number ? { other, number } : undefined;
}

const linksByScan = new WeakMap<Scan, Set<string>>();

function linksIn(scan: Scan): Set<string> {
  const keyOf = (spot: FieldSpot): string =>
    `${spot.field.tag} ${/[\d-]+/.exec(spot.filled('6') ?? '')?.[0]}`;
  const links = linksByScan.get(scan) ?? new Set(scan.spots.map(keyOf));
  linksByScan.set(scan, links);
  return links;
}

function check(spot: FieldSpot): void {
  const { tag } = spot.field;
  const link = linkOf(spot);
  const subfield = spot.indexOf('6');
  const place = subfield < 0 ? { code: '6' } : { subfield };
  if (!link)
    return spot.report(messages.malformed({ tag, example: tag === '880' ? '245-01' : '880-01' }), place);
  const answer = `${tag}-${link.number}`;
  if (Number(link.number) === UNLINKED || linksIn(spot.scan).has(`${link.other} ${answer}`)) return;
  spot.report(messages.unanswered({ other: link.other, answer }), place);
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
  fields: at('880'),
  checkDataField: check,
  values: (site) =>
    site.code === '6' &&
    site.tag !== '880' &&
    site.subfield !== undefined &&
    !isLocal(site) &&
    !hasOtherMeaning(site),
  checkValue({ owner, index, value }) {
    if (owner.indexOf('6') === index && value.trim() !== '') check(owner);
  },
};
