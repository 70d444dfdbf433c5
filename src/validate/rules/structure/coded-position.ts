import type { Fix } from '../../../record/index.ts';
import { LEADER_TAG, defineMessages, formatPosition, showBlanks } from '../../../record/index.ts';
import type { PositionSpec } from '../../../spec/index.ts';
import type { Misfit } from '../../coded.ts';
import { hasPositions, judgePosition, listedCodes } from '../../coded.ts';
import { fix, safe, setPosition } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import type { ValueSpot } from '../../scan.ts';

const messages = defineMessages({
  listed: {
    en: '{place} ({name}) cannot be “{value}”. Use one of: {codes}.',
    cs: 'Na pozici {place} ({name}) nemůže být „{value}“. Použijte jeden z kódů: {codes}.',
  },
  sign: {
    en: '{place} ({name}) holds the sign that manuals print for a blank. Write a real blank.',
    cs: 'Na pozici {place} ({name}) je znak, kterým příručky znázorňují mezeru. Zapište skutečnou mezeru.',
  },
  toBlanks: { en: 'Replace the sign with a blank', cs: 'Nahradit znak mezerou' },
  wrong: {
    en: '“{value}” is not a valid value of {place} ({name}). Correct it.',
    cs: '„{value}“ není platná hodnota pozice {place} ({name}). Opravte ji.',
  },
});

/** Nothing reads such a position, and old records keep in it what it once meant. */
function isUndefined({ list, pattern }: PositionSpec): boolean {
  return (
    !pattern &&
    [...(list?.codes.values() ?? [])].every(({ code, deprecated }) => deprecated || /^[ |]+$/.test(code))
  );
}

const BLANK_SIGNS = /[#^]/g;

/** Manuals print a blank as `#` or `^`, and some systems store it so. */
function showsBlanks({ position, text }: Misfit): boolean {
  return judgePosition(position, text.replace(BLANK_SIGNS, ' ')) === 'right';
}

function fixesFor(spot: ValueSpot, misfit: Misfit): Fix[] {
  const { position, text } = misfit;
  const fits = (candidate: string): boolean =>
    candidate.length === text.length && judgePosition(position, candidate) === 'right';
  if (showsBlanks(misfit)) {
    const { edits } = setPosition(spot, position.start, text.replace(BLANK_SIGNS, ' '));
    return [safe(fix(messages.toBlanks(), ...edits))];
  }
  const small = text.toLowerCase();
  // In the leader, another code can select another layout for 008.
  if (fits(small))
    return [safe(setPosition(spot, position.start, small), spot.name !== LEADER_TAG && position.start > 0)];
  // An unknown digit is `u` in MARC 21 and a blank in UNIMARC.
  const dates = /^\d/.test(text) ? ['u', ' '].map((unknown) => text.replace(/[ ?.ux-]/gi, unknown)) : [];
  const candidate = [...dates, ' '.repeat(text.length), '|'.repeat(text.length)].find(fits);
  return candidate === undefined ? [] : [setPosition(spot, position.start, candidate)];
}

export const rule: Rule = {
  id: 'coded-position',
  severity: 'error',
  title: { en: 'Invalid code in a position', cs: 'Neplatný kód na pozici' },
  description: {
    en: 'A position of the leader or of a coded field holds a value that the format does not define. A value in an undefined position, and # or ^ written for a blank, get a warning.',
    cs: 'Pozice návěští nebo kódovaného pole obsahuje hodnotu, kterou formát nedefinuje. Hodnota na nedefinované pozici a znak # nebo ^ místo mezery vyvolají jen varování.',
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
      const kind = showsBlanks(misfit) ? 'sign' : codes ? 'listed' : 'wrong';
      const message = messages[kind]({ ...values, codes: codes ?? '' });
      spot.report(message, {
        start,
        end,
        severity:
          verdict === 'unlisted' ? 'notice' : isUndefined(position) || kind === 'sign' ? 'warning' : 'error',
        fixes: fixesFor(spot, misfit),
      });
    }
  },
};
