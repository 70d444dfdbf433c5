import type { Fix } from '../../../../record/index.ts';
import { LEADER_TAG, defineMessages, formatPosition, showBlanks } from '../../../../record/index.ts';
import type { PositionSpec } from '../../../../spec/index.ts';
import type { DataElement, PositionFault, Rule } from '../../../authoring/index.ts';
import { fix, safe, setPosition } from '../../../authoring/index.ts';
import { countriesMeant, hasPositions, judgePosition, listedCodes } from '../../../coded/index.ts';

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

/**
 * Whether the format leaves the position undefined. Systems ignore it, and old records may hold a former code
 * there.
 */
function isUndefined({ list, pattern }: PositionSpec): boolean {
  return (
    !pattern &&
    [...(list?.codes.values() ?? [])].every(({ code, deprecated }) => deprecated || /^[ |]+$/.test(code))
  );
}

const BLANK_SIGNS = /[#^]/g;

/** Manuals print a blank as `#` or `^`, and some systems store it so. */
function showsBlanks({ position, text }: PositionFault): boolean {
  return judgePosition(position, text.replace(BLANK_SIGNS, ' ')) === 'right';
}

function fixesFor(element: DataElement, fault: PositionFault): Fix[] {
  const { position, text } = fault;
  const fits = (candidate: string): boolean =>
    candidate.length === text.length && judgePosition(position, candidate) === 'right';
  if (showsBlanks(fault)) {
    const { edits } = setPosition(element, position.start, text.replace(BLANK_SIGNS, ' '));
    return [safe(fix(messages.toBlanks(), ...edits))];
  }
  const countries = countriesMeant(position, text.trim());
  if (countries?.codes.length)
    return countries.codes.map((code, at) =>
      safe(setPosition(element, position.start, code.padEnd(text.length)), countries.sure && at === 0),
    );
  const small = text.toLowerCase();
  const mayBeDigit = /[OIL]/.test(text) && fits(text.replaceAll('O', '0').replace(/[IL]/g, '1'));
  // Not safe in the leader or in position 00, where the code decides what other positions mean.
  if (fits(small))
    return [
      safe(
        setPosition(element, position.start, small),
        element.name !== LEADER_TAG && position.start > 0 && !mayBeDigit,
      ),
    ];
  // An unknown digit is `u` in MARC 21 and a blank in UNIMARC.
  const dates = /^\d/.test(text) ? ['u', ' '].map((unknown) => text.replace(/[ ?.ux-]/gi, unknown)) : [];
  const candidate = [...dates, ' '.repeat(text.length), '|'.repeat(text.length)].find(fits);
  return candidate === undefined ? [] : [setPosition(element, position.start, candidate)];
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
  each: 'element',
  where: hasPositions,
  check(element) {
    for (const fault of element.positionFaults) {
      const { position, text, verdict } = fault;
      if (verdict === 'obsolete' || text.trim() === '') continue;
      const { start, end, label } = position;
      const codes = position.pattern ? undefined : listedCodes(position);
      const values = {
        place: `${element.name}/${formatPosition(start, end)}`,
        name: label,
        value: showBlanks(text),
      };
      const kind = showsBlanks(fault) ? 'sign' : codes ? 'listed' : 'wrong';
      const message = messages[kind]({ ...values, codes: codes ?? '' });
      element.report(message, {
        start,
        end,
        severity:
          verdict === 'unlisted' ? 'notice' : isUndefined(position) || kind === 'sign' ? 'warning' : 'error',
        fixes: fixesFor(element, fault),
      });
    }
  },
};
