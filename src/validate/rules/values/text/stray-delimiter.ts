import type { Fix, Subfield } from '../../../../record/index.ts';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { EVERY_FLAVOUR, isData, isLocal, setSubfields } from '../../../authoring/index.ts';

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
  each: 'field',
  where: (place) => !isLocal(place),
  containing: /[$‡ǂ]/,
  check(occurrence) {
    if (!isData(occurrence)) return;
    const { tag, subfields } = occurrence.field;
    // An unbroken address may hold these signs in its own right.
    const isAddress = (code: string, value: string): boolean =>
      occurrence.kindOf(code) === 'address' && !value.includes(' ');
    let fixes: Fix[] | undefined;
    subfields.forEach(({ code, value }, subfield) => {
      const mark = MARK.exec(value)?.[0];
      if (mark === undefined || isAddress(code, value)) return;
      fixes ??= [
        setSubfields(
          occurrence,
          messages.split(),
          subfields.flatMap((part) => (isAddress(part.code, part.value) ? part : split(part))),
        ),
      ];
      occurrence.report(messages.inside({ mark, tag, code }), { subfield, fixes });
    });
  },
};
