import places from '../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../record/index.ts';
import { changeValue, safe } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { atPlaces } from '../../rule.ts';
import { bracketsPair } from '../../text.ts';

const messages = defineMessages({
  marks: {
    en: 'The UDC number {value} needs straight quotation marks (") and apostrophes (\').',
    cs: 'Ve znaku MDT {value} použijte rovné uvozovky (") a apostrofy (\').',
  },
  blanks: {
    en: 'Write the UDC number {value} without blanks between its parts.',
    cs: 'Znak MDT {value} zapište bez mezer mezi jeho částmi.',
  },
  words: {
    en: '“{value}” is not a UDC number. A name or a word may only follow a notation.',
    cs: '„{value}“ není znak MDT. Jméno nebo slovo smí stát jen za notací.',
  },
  unpaired: {
    en: 'The UDC number {value} has a bracket or a quotation mark without its pair. Add it.',
    cs: 'Ve znaku MDT {value} chybí párová závorka nebo uvozovka. Doplňte ji.',
  },
  stray: {
    en: 'The UDC number {value} has a stray “{text}”. Correct it.',
    cs: 'Ve znaku MDT {value} je nepatřičné „{text}“. Opravte zápis.',
  },
});

/** Most numbers are digits and connecting signs, with at most one simple auxiliary. */
const PLAIN = /^(\d+([./:+-]\d+)*)?(\(\d+([.:/-]\d+)*\))?$/;
const STRAY = /MRF.*$|(?<=\d),(?=\d)|\.\.+(?=\d)|[:+/=-]$|(?<=\d)\.$|[;{}\\|]/;

/** Blanks belong to a name that follows a notation, never between two parts of the notation. */
function withoutBlanks(value: string): string {
  return /\p{L}/u.test(value) ? value : value.replaceAll(' ', '');
}

export const rule: Rule = {
  id: 'udc',
  severity: 'warning',
  title: { en: 'UDC syntax', cs: 'Zápis znaku MDT' },
  description: {
    en: 'A UDC number has unpaired brackets or quotation marks, typographic quotation marks or apostrophes, blanks between its parts, or words in place of a notation.',
    cs: 'Znak MDT má nepárové závorky nebo uvozovky, typografické uvozovky nebo apostrofy, mezery mezi svými částmi, nebo slova místo notace.',
  },
  values: atPlaces(places.udc),
  checkValue(spot) {
    if (PLAIN.test(spot.value)) return;
    const value = spot.value.trim();
    const straight = value.replace(/[“”„‟″«»]|''|´´/g, '"').replace(/[´`’‘′]/g, "'");
    const tight = withoutBlanks(straight);
    // Two numbers with a blank between them may be two notations, which joining would turn into a third.
    const sure = !/[\d)"] +\d/.test(straight);
    if (straight !== value)
      spot.report(messages.marks({ value }), { fixes: [safe(changeValue(spot, straight))] });
    else if (tight !== value)
      spot.report(messages.blanks({ value }), { fixes: [safe(changeValue(spot, tight), sure)] });
    if (/^[([]?\p{L}/u.test(value)) return spot.report(messages.words({ value }));
    if (!bracketsPair(straight) || straight.split('"').length % 2 === 0)
      spot.report(messages.unpaired({ value }));
    const text = STRAY.exec(value)?.[0];
    if (text) spot.report(messages.stray({ value, text }));
  },
};
