import { defineMessages, formatPosition, showBlanks } from '../../../record/index.ts';
import { hasCodes, hasPositions } from '../../coded.ts';
import type { Rule } from '../../rule.ts';

const messages = defineMessages({
  obsolete: {
    en: 'The code “{value}” in {place} ({name}) is obsolete. Use a current one in new records.',
    cs: 'Kód „{value}“ v {place} ({name}) je zastaralý. V nových záznamech použijte platný kód.',
  },
});

export const rule: Rule = {
  id: 'obsolete-code',
  severity: 'notice',
  title: { en: 'Obsolete code', cs: 'Zastaralý kód' },
  description: {
    en: 'A position or a subfield holds a code that was withdrawn, such as c for comic strips in 008/33.',
    cs: 'Pozice nebo podpole obsahuje vyřazený kód, např. c pro kreslené seriály v 008/33.',
  },
  values: (site) => hasPositions(site) || hasCodes(site),
  checkValue(spot) {
    const { subfield, value, name } = spot;
    if (subfield?.list?.codes.get(value)?.deprecated)
      spot.report(messages.obsolete({ value, place: name, name: subfield.label }));
    for (const { position, text, verdict } of spot.misfits) {
      if (verdict !== 'obsolete' || text.trim() === '') continue;
      const { start, end, label } = position;
      const place = `${name}/${formatPosition(start, end)}`;
      spot.report(messages.obsolete({ value: showBlanks(text), place, name: label }), { start, end });
    }
  },
};
