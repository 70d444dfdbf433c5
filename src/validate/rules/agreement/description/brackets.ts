import punctuation from '../../../../../fieldspecs/rules/punctuation.json';
import type { Subfield } from '../../../../record/index.ts';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, at } from '../../../authoring/index.ts';
import { bracketsPair } from '../../../text/index.ts';

const messages = defineMessages({
  unpaired: {
    en: 'A bracket in field {tag} lacks its pair. Add or remove one.',
    cs: 'Závorka v poli {tag} nemá párový protějšek. Doplňte ho, nebo ji odstraňte.',
  },
});

// A subfield with a digit for a code is no text: `(N` in $6 names a script.
const textOf = ({ code, value }: Subfield): string => (code < 'a' ? '' : value);
const hasBracket = (subfield: Subfield): boolean => /[()[\]]/.test(textOf(subfield));

export const rule: Rule = {
  id: 'brackets',
  severity: 'warning',
  title: { en: 'Unpaired bracket', cs: 'Nepárová závorka' },
  description: {
    en: 'A bracket in 250, 260, 264, 300 or 490 is not closed, or not opened. A pair may span subfields.',
    cs: 'Závorka v poli 250, 260, 264, 300 nebo 490 není uzavřena, nebo otevřena. Dvojice může přesahovat do dalšího podpole.',
  },
  flavours: MARC21_BIB,
  each: 'dataField',
  where: at(...punctuation.pairedBrackets),
  check(occurrence) {
    const { tag, subfields } = occurrence.field;
    if (!subfields.some(hasBracket)) return;
    const text = subfields.reduce((all, subfield) => all + textOf(subfield), '');
    // The brackets of an open date are closed when the last part appears.
    if (bracketsPair(text) || /-\s*$/.test(text)) return;
    occurrence.report(messages.unpaired({ tag }), {
      subfield: subfields.findIndex((subfield) => !bracketsPair(textOf(subfield))),
    });
  },
};
