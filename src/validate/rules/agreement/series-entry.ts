import places from '../../../../fieldspecs/rules/places.json';
import type { DataField, Fix } from '../../../record/index.ts';
import { dataField, defineMessages } from '../../../record/index.ts';
import { insertField, setIndicator } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { MARC21_BIB, at } from '../../rule.ts';
import type { FieldSpot } from '../../scan.ts';

const messages = defineMessages({
  untraced: {
    en: 'The first indicator of 490 is 1, but there is no series added entry. Add 830, or use 0.',
    cs: 'První indikátor pole 490 je 1, ale vedlejší záhlaví pro edici chybí. Doplňte pole 830, nebo použijte 0.',
  },
  traced: {
    en: 'The record has a series added entry in {tag}, so the first indicator of 490 should be 1.',
    cs: 'Záznam má vedlejší záhlaví pro edici v poli {tag}, první indikátor pole 490 má proto být 1.',
  },
});

function addedEntry(series: FieldSpot<DataField>): Fix[] {
  const title = series.filled('a')?.replace(/ ?[;,=]$/, '');
  const volume = series.filled('v');
  if (!title) return [];
  const subfields = volume
    ? [
        { code: 'a', value: `${title} ;` },
        { code: 'v', value: volume },
      ]
    : [{ code: 'a', value: title }];
  return [insertField(series.scan, dataField('830', ' ', '0', subfields))];
}

export const rule: Rule = {
  id: 'series-entry',
  severity: 'warning',
  title: { en: 'Series and its added entry', cs: 'Edice a její vedlejší záhlaví' },
  description: {
    en: '490 says that the series is traced, and there is no 800, 810, 811 or 830. The opposite gets a notice.',
    cs: 'Pole 490 uvádí, že se pro edici vytváří vedlejší záhlaví, ale chybí pole 800, 810, 811 i 830. Opačný případ vyvolá upozornění.',
  },
  flavours: MARC21_BIB,
  fields: at('490'),
  checkDataField(spot) {
    const { scan, field } = spot;
    const tag = places.seriesEntry.find((entry) => scan.has(entry));
    if (field.ind1 === '1' && tag === undefined) {
      spot.report(messages.untraced(), {
        indicator: 1,
        fixes: [setIndicator(spot, 1, '0'), ...addedEntry(spot)],
      });
    } else if (field.ind1 === '0' && tag !== undefined && scan.all('490').length === 1) {
      spot.report(messages.traced({ tag }), {
        indicator: 1,
        severity: 'notice',
        fixes: [setIndicator(spot, 1, '1')],
      });
    }
  },
};
