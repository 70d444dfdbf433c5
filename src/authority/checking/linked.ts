import type { Finding } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';
import { authorityTags, bareNumber, controlledSubfields, headingText } from '../heading.ts';
import type { Heading } from '../source.ts';
import type { HeadingLookup } from './heading-cache.ts';
import type { HeadingField } from './offers.ts';
import { choiceFixes, linkFix, sameWording } from './offers.ts';
import { HEADING_RULE } from './rules.ts';

const messages = defineMessages({
  differs: {
    en: 'The authority record {id} has the heading “{heading}”. Use it, or correct the number.',
    cs: 'Autoritní záznam {id} má záhlaví „{heading}“. Použijte je, nebo opravte číslo autority.',
  },
  use: { en: 'Use the authority’s heading', cs: 'Převzít záhlaví z autority' },
  withdrawn: {
    en: 'The authority record {id} has been withdrawn. Choose another heading.',
    cs: 'Autoritní záznam {id} byl zrušen. Vyberte jiné záhlaví.',
  },
  replaced: {
    en: 'The authority record {id} has been withdrawn and replaced by {others}.',
    cs: 'Autoritní záznam {id} byl zrušen. Náhrada: {others}.',
  },
});

/** The numbers that a withdrawn record leads to, through any that were withdrawn in their turn. */
function successorsOf({ id, replacedBy = [] }: Heading, lookup: HeadingLookup): string[] {
  const reached = new Set([id, ...replacedBy.map(bareNumber)]);
  for (const number of reached)
    for (const next of lookup.byId(number)?.replacedBy ?? []) reached.add(bareNumber(next));
  return [...reached].filter((number) => number !== id && !lookup.byId(number)?.replacedBy);
}

/** For a heading that differs from the record whose number it carries, or whose record is withdrawn. */
export function linkedFinding(
  place: HeadingField,
  heading: Heading,
  lookup: HeadingLookup,
): Finding | undefined {
  const { field, at } = place;
  const { id } = heading;
  const found = { rule: HEADING_RULE, severity: 'warning', location: { tag: field.tag, field: at } } as const;
  const fits = ({ tag }: Heading): boolean => authorityTags(field.tag).includes(tag);
  if (heading.replacedBy) {
    const numbers = successorsOf(heading, lookup);
    const offered = numbers.flatMap((number) => lookup.byId(number) ?? []).filter(fits);
    return {
      ...found,
      message:
        numbers.length > 0
          ? messages.replaced({ id, others: numbers.join(', ') })
          : messages.withdrawn({ id }),
      fixes: numbers.length > 1 ? choiceFixes(place, offered) : offered.map((one) => linkFix(place, one)),
    };
  }
  if (sameWording(controlledSubfields(field, heading), heading.subfields)) return undefined;
  return {
    ...found,
    message: messages.differs({ id, heading: headingText(heading.subfields) }),
    fixes: fits(heading) ? [{ ...linkFix(place, heading), label: messages.use() }] : [],
  };
}
