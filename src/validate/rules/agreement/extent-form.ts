import wording from '../../../../fieldspecs/rules/wording.json';
import type { DataField, Subfield } from '../../../record/index.ts';
import { defineMessages } from '../../../record/index.ts';
import { isRdaRecord } from '../../description.ts';
import { setSubfields } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { MARC21_BIB, at } from '../../rule.ts';
import type { FieldSpot } from '../../scan.ts';
import { isData } from '../../scan.ts';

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

function reportDimensions(spot: FieldSpot<DataField>, subfield: number, { code, value }: Subfield): void {
  const mark = value.lastIndexOf(';');
  const size = value.slice(mark + 1).trim();
  // Dimensions in brackets qualify the extent.
  if (mark <= 0 || !DIMENSIONS.test(size) || size.includes(')')) return;
  const given = spot.filled('c');
  const parts = [
    { code, value: `${value.slice(0, mark).trimEnd()} ;` },
    ...(given ? [] : [{ code: 'c', value: size }]),
  ];
  const fixes = [setSubfields(spot, messages.move(), spot.field.subfields.toSpliced(subfield, 1, ...parts))];
  spot.report(messages.dimensions({ size }), { subfield, fixes });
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
  values: at('300$a', '300$b'),
  checkValue(spot) {
    const { owner, value, index } = spot;
    if (!isData(owner)) return;
    if (DIMENSIONS.test(value)) reportDimensions(owner, index, spot);
    const word = ABBREVIATED.exec(value)?.[0];
    if (word && isRdaRecord(owner.scan)) spot.report(messages.abbreviated({ word }), { severity: 'notice' });
  },
};
