import words from '../../../../../fieldspecs/rules/description.json';
import wording from '../../../../../fieldspecs/rules/wording.json';
import type { DataField, Subfield } from '../../../../record/index.ts';
import { defineMessages } from '../../../../record/index.ts';
import type { Occurrence, Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, at, changeValue, isData, setSubfields } from '../../../authoring/index.ts';
import { isRdaRecord } from '../../../practice/index.ts';

const messages = defineMessages({
  dimensions: {
    en: 'The dimensions “{size}” belong in 300 $c.',
    cs: 'Rozměry „{size}“ patří do podpole 300 $c.',
  },
  move: { en: 'Keep the dimensions in $c only', cs: 'Ponechat rozměry jen v $c' },
  abbreviated: {
    en: 'RDA does not abbreviate words in the physical description. Write “{word}” out.',
    cs: 'Podle RDA se slova ve fyzickém popisu nezkracují. Zkratku „{word}“ rozepište.',
  },
});

const DIMENSIONS = new RegExp(wording.dimensions, 'i');
const ABBREVIATED = new RegExp(wording.abbreviatedExtent, 'i');
const IN_FULL = new Map(Object.entries(words.extentWords));
/** After these numbers a Czech or English noun is not in its usual plural. */
const FEW = /^\[?[1-4]\]? /;

function reportDimensions(
  occurrence: Occurrence<DataField>,
  subfield: number,
  { code, value }: Subfield,
): void {
  const mark = value.lastIndexOf(';');
  const size = value.slice(mark + 1).trim();
  // Dimensions inside brackets are part of the extent, and stay where they are.
  if (mark <= 0 || !DIMENSIONS.test(size) || size.includes(')')) return;
  const given = occurrence.filled('c');
  const parts = [
    { code, value: `${value.slice(0, mark).trimEnd()} ;` },
    ...(given ? [] : [{ code: 'c', value: size }]),
  ];
  // Other dimensions in $c would leave these nowhere to go.
  const fixes =
    given && !given.includes(size)
      ? []
      : [
          setSubfields(
            occurrence,
            messages.move(),
            occurrence.field.subfields.toSpliced(subfield, 1, ...parts),
          ),
        ];
  occurrence.report(messages.dimensions({ size }), { subfield, fixes });
}

export const rule: Rule = {
  id: 'extent-form',
  severity: 'warning',
  title: { en: 'Form of the physical description', cs: 'Tvar fyzického popisu' },
  description: {
    en: 'In 300, the dimensions stand outside $c. An abbreviation in an RDA record gets a notice.',
    cs: 'V poli 300 jsou rozměry uvedeny mimo podpole $c. Zkratka v záznamu RDA vyvolá upozornění.',
  },
  flavours: MARC21_BIB,
  each: 'element',
  where: at('300$a', '300$b'),
  check(element) {
    const { occurrence, value, index } = element;
    if (!isData(occurrence)) return;
    if (DIMENSIONS.test(value)) reportDimensions(occurrence, index, element);
    const word = ABBREVIATED.exec(value)?.[0];
    if (!word || !isRdaRecord(occurrence.review)) return;
    const short = word.slice(word.lastIndexOf(' ') + 1);
    const full = FEW.test(word) ? undefined : IN_FULL.get(short);
    const fixes = full ? [changeValue(element, value.replace(ABBREVIATED, word.replace(short, full)))] : [];
    element.report(messages.abbreviated({ word }), { severity: 'notice', fixes });
  },
};
