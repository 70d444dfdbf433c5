import { defineMessages, formatPosition, showBlanks } from '../../../../record/index.ts';
import type { DataElement, Rule } from '../../../authoring/index.ts';
import { hasCodes, hasPositions } from '../../../coded/index.ts';

const messages = defineMessages({
  obsolete: {
    en: 'The code “{value}” in {place} ({name}) is obsolete. Use a current one in new records.',
    cs: 'Kód „{value}“ v {place} ({name}) je zastaralý. V nových záznamech použijte platný kód.',
  },
});

function checkPositions(element: DataElement): void {
  for (const { position, text, verdict } of element.positionFaults) {
    if (verdict !== 'obsolete' || text.trim() === '') continue;
    const { start, end, label } = position;
    const place = `${element.name}/${formatPosition(start, end)}`;
    element.report(messages.obsolete({ value: showBlanks(text), place, name: label }), { start, end });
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
  each: 'element',
  where: (place) => hasPositions(place) || hasCodes(place),
  check(element) {
    const { value, subfield, layout } = element;
    if (layout) checkPositions(element);
    else if (subfield?.list?.codes.get(value)?.deprecated)
      element.report(messages.obsolete({ value, place: element.name, name: subfield.label }));
  },
};
