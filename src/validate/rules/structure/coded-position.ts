import type { Fix } from '../../../record/index.ts';
import { LEADER_TAG, defineMessages, formatPosition, showBlanks } from '../../../record/index.ts';
import type { Misfit } from '../../coded.ts';
import { hasPositions, judgePosition, listedCodes } from '../../coded.ts';
import { safe, setPosition } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import type { ValueSpot } from '../../scan.ts';

const messages = defineMessages({
  listed: {
    en: '{place} ({name}) cannot be “{value}”. Use one of: {codes}.',
    cs: 'Na pozici {place} ({name}) nemůže být „{value}“. Použijte jeden z kódů: {codes}.',
  },
  wrong: {
    en: '“{value}” is not a valid value of {place} ({name}). Correct it.',
    cs: '„{value}“ není platná hodnota pozice {place} ({name}). Opravte ji.',
  },
});

function fixesFor(spot: ValueSpot, { position, text }: Misfit): Fix[] {
  const fits = (candidate: string): boolean =>
    candidate.length === text.length && judgePosition(position, candidate) === 'right';
  const small = text.toLowerCase();
  // In the leader, another code can select another layout for 008.
  if (fits(small))
    return [safe(setPosition(spot, position.start, small), spot.name !== LEADER_TAG && position.start > 0)];
  const unknownDigits = /^\d/.test(text) ? text.replace(/[ ?.x-]/gi, 'u') : '';
  const candidate = [unknownDigits, ' '.repeat(text.length), '|'.repeat(text.length)].find(fits);
  return candidate === undefined ? [] : [setPosition(spot, position.start, candidate)];
}

export const rule: Rule = {
  id: 'coded-position',
  severity: 'error',
  title: { en: 'Invalid code in a position', cs: 'Neplatný kód na pozici' },
  description: {
    en: 'A position of the leader or of a coded field holds a value that the format does not define.',
    cs: 'Pozice návěští nebo kódovaného pole obsahuje hodnotu, kterou formát nedefinuje.',
  },
  reach: 'embedded',
  values: hasPositions,
  checkValue(spot) {
    for (const misfit of spot.misfits) {
      const { position, text, verdict } = misfit;
      if (verdict === 'obsolete' || text.trim() === '') continue;
      const { start, end, label } = position;
      const codes = position.pattern ? undefined : listedCodes(position);
      const values = {
        place: `${spot.name}/${formatPosition(start, end)}`,
        name: label,
        value: showBlanks(text),
      };
      const message = codes ? messages.listed({ ...values, codes }) : messages.wrong(values);
      spot.report(message, {
        start,
        end,
        severity: verdict === 'unlisted' ? 'notice' : 'error',
        fixes: fixesFor(spot, misfit),
      });
    }
  },
};
