import places from '../../../../../fieldspecs/rules/places.json';
import type { DataField, Fix } from '../../../../record/index.ts';
import { dataField, defineMessages } from '../../../../record/index.ts';
import type { Occurrence, Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, at, insertField, setIndicator } from '../../../authoring/index.ts';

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

function addedEntry(series: Occurrence<DataField>): Fix[] {
  const title = series.filled('a')?.replace(/ ?[;,=]$/, '');
  const volume = series.filled('v');
  if (!title) return [];
  const subfields = volume
    ? [
        { code: 'a', value: `${title} ;` },
        { code: 'v', value: volume },
      ]
    : [{ code: 'a', value: title }];
  return [insertField(series.review, dataField('830', ' ', '0', subfields))];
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
  each: 'dataField',
  where: at('490'),
  check(occurrence) {
    const { review, field } = occurrence;
    const tag = places.seriesEntry.find((entry) => review.has(entry));
    if (field.ind1 === '1' && tag === undefined) {
      occurrence.report(messages.untraced(), {
        indicator: 1,
        fixes: [setIndicator(occurrence, 1, '0'), ...addedEntry(occurrence)],
      });
    } else if (field.ind1 === '0' && tag !== undefined && review.all('490').length === 1) {
      occurrence.report(messages.traced({ tag }), {
        indicator: 1,
        severity: 'notice',
        fixes: [setIndicator(occurrence, 1, '1')],
      });
    }
  },
};
