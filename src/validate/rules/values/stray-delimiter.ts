import type { Fix, Subfield } from '../../../record/index.ts';
import { defineMessages } from '../../../record/index.ts';
import { setSubfields } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { EVERY_FLAVOUR, isLocal } from '../../rule.ts';
import { isData } from '../../scan.ts';

const messages = defineMessages({
  inside: {
    en: '“{mark}” stands inside the text of {tag} ${code}. Make it a subfield.',
    cs: 'Uvnitř textu podpole {tag} ${code} zůstalo „{mark}“. Udělejte z něj podpole.',
  },
  split: { en: 'Split into subfields', cs: 'Rozdělit do podpolí' },
});

const MARK = /(?:\$\$|[‡ǂ])([a-z\d])/;

function split({ code, value }: Subfield): Subfield[] {
  const [first = '', ...rest] = value.split(MARK);
  if (rest.length === 0) return [{ code, value }];
  const parts = [{ code, value: first.trim() }];
  for (let at = 0; at < rest.length; at += 2)
    parts.push({ code: rest[at] ?? '', value: rest[at + 1]?.trim() ?? '' });
  return parts.filter((part, at) => at > 0 || part.value !== '');
}

export const rule: Rule = {
  id: 'stray-delimiter',
  severity: 'warning',
  title: { en: 'Subfield mark inside a value', cs: 'Označení podpole uvnitř hodnoty' },
  description: {
    en: 'A value holds $$b or ‡b: a subfield that was never split off.',
    cs: 'Hodnota obsahuje $$b nebo ‡b, tedy podpole, které nebylo odděleno.',
  },
  flavours: EVERY_FLAVOUR,
  fields: (site) => !isLocal(site),
  suspect: /[$‡ǂ]/,
  checkText(spot) {
    if (!isData(spot)) return;
    const { tag, subfields } = spot.field;
    let fixes: Fix[] | undefined;
    subfields.forEach(({ code, value }, subfield) => {
      const mark = MARK.exec(value)?.[0];
      if (mark === undefined) return;
      fixes ??= [setSubfields(spot, messages.split(), subfields.flatMap(split))];
      spot.report(messages.inside({ mark, tag, code }), { subfield, fixes });
    });
  },
};
