import { defineMessages, formatPosition } from '../../../record/index.ts';
import { hasPositions, judgePosition } from '../../coded.ts';
import { setPosition } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';

const messages = defineMessages({
  blank: {
    en: '{place} ({name}) is blank. Choose a code.',
    cs: 'Pozice {place} ({name}) není vyplněna. Zvolte kód.',
  },
});

export const rule: Rule = {
  id: 'blank-position',
  severity: 'warning',
  title: { en: 'Position left blank', cs: 'Nevyplněná pozice' },
  description: {
    en: 'A position is blank, although a blank is none of its codes.',
    cs: 'Pozice je prázdná, ačkoli mezera nepatří mezi její kódy.',
  },
  values: hasPositions,
  checkValue(spot) {
    for (const { position, text, verdict } of spot.misfits) {
      if (verdict === 'unlisted' || text.trim() !== '') continue;
      const { start, end, label } = position;
      const notCoded = '|'.repeat(text.length);
      const fixes = judgePosition(position, notCoded) === 'right' ? [setPosition(spot, start, notCoded)] : [];
      const message = messages.blank({ place: `${spot.name}/${formatPosition(start, end)}`, name: label });
      spot.report(message, { start, end, severity: verdict === 'obsolete' ? 'notice' : 'warning', fixes });
    }
  },
};
