import { defineMessages, formatPosition, showBlanks } from '../../../record/index.ts';
import { hasCodes, hasPositions } from '../../coded.ts';
import type { Rule, Site } from '../../rule.ts';
import type { ValueSpot } from '../../scan.ts';

const messages = defineMessages({
  obsolete: {
    en: 'The code “{value}” in {place} ({name}) is obsolete. Use a current one in new records.',
    cs: 'Kód „{value}“ v {place} ({name}) je zastaralý. V nových záznamech použijte platný kód.',
  },
});

function withdrawnCodes({ subfield }: Site): Set<string> {
  const codes = [...(subfield?.list?.codes.values() ?? [])];
  return new Set(codes.filter(({ deprecated }) => deprecated).map(({ code }) => code));
}

function checkPositions(spot: ValueSpot): void {
  for (const { position, text, verdict } of spot.misfits) {
    if (verdict !== 'obsolete' || text.trim() === '') continue;
    const { start, end, label } = position;
    const place = `${spot.name}/${formatPosition(start, end)}`;
    spot.report(messages.obsolete({ value: showBlanks(text), place, name: label }), { start, end });
  }
}

export const rule: Rule = {
  id: 'obsolete-code',
  severity: 'notice',
  title: { en: 'Obsolete code', cs: 'Zastaralý kód' },
  description: {
    en: 'A position or a subfield holds a code that was withdrawn, such as c for comic strips in 008/33.',
    cs: 'Pozice nebo podpole obsahuje vyřazený kód, např. c pro kreslené seriály v 008/33.',
  },
  values: (site) => hasPositions(site) || (hasCodes(site) && withdrawnCodes(site).size > 0),
  prepareValue(site) {
    if (hasPositions(site)) return checkPositions;
    const withdrawn = withdrawnCodes(site);
    return (spot) => {
      const { value } = spot;
      if (withdrawn.has(value))
        spot.report(messages.obsolete({ value, place: spot.name, name: site.subfield?.label ?? '' }));
    };
  },
};
