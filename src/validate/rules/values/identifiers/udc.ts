import places from '../../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { atPlaces, changeValue, safe } from '../../../authoring/index.ts';
import { bracketsPair } from '../../../text/index.ts';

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

/**
 * The commonest valid form, which needs no further checks: digits, connecting signs and at most one
 * auxiliary.
 */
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
  each: 'element',
  where: atPlaces(places.udc),
  check(element) {
    if (PLAIN.test(element.value)) return;
    const value = element.value.trim();
    const straight = value.replace(/[“”„‟″«»]|''|´´/g, '"').replace(/[´`’‘′]/g, "'");
    const tight = withoutBlanks(straight);
    // Two numbers with a blank between them may be two notations, which joining would turn into a third.
    const sure = !/[\d)"] +\d/.test(straight);
    if (straight !== value)
      element.report(messages.marks({ value }), { fixes: [safe(changeValue(element, straight))] });
    else if (tight !== value)
      element.report(messages.blanks({ value }), { fixes: [safe(changeValue(element, tight), sure)] });
    if (/^[([]?\p{L}/u.test(value)) return element.report(messages.words({ value }));
    if (!bracketsPair(straight) || straight.split('"').length % 2 === 0)
      element.report(messages.unpaired({ value }));
    const text = STRAY.exec(value)?.[0];
    if (text) element.report(messages.stray({ value, text }));
  },
};
