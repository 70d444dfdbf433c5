import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpus, corpusFiles } from '../../e2e/corpus.ts';
import { readAll } from '../formats/index.ts';
import { fixRecord } from '../inspect/index.ts';
import { detectFlavour, formatField, isUnimarc } from '../record/index.ts';
import { specificationFor } from './samples.test-data.ts';

const TITLES_AND_HEADINGS = /^([14-8](00|10|11|30)|24.|440|740)$/;

/** Takes the marks out by their look alone, without the table that is being tested. */
function stripped(field) {
  if (field.kind !== 'data' || !/^\d+$/.test(field.tag)) return field;
  const subfields = field.subfields.map(({ code, value }, index) => {
    if (code < 'a') return { code, value };
    const next = field.subfields.slice(index + 1).find((later) => later.code >= 'a');
    let text = next ? value.replace(/( ?[:;=,]| [/+]| --)$/, '') : value;
    if (next && text === value && TITLES_AND_HEADINGS.test(field.tag) && 'bfklnpst'.includes(next.code))
      text = text.replace(/(?<!\.)\.$/, '');
    if (/^(020q|[14-8]1[01][ndc])$/.test(field.tag + code)) text = text.replace(/^\(|\)$/g, '');
    return { code, value: text };
  });
  return { ...field, subfields };
}

test.skipIf(!corpus)(
  'the marks taken out of Czech records come back in 97% of the fields',
  async () => {
    let [marked, restored] = [0, 0];
    for (const { path } of corpusFiles('czech-marc21', 'czech-authority')) {
      for (const { record } of await readAll(readFileSync(path))) {
        if (!record || isUnimarc(detectFlavour(record))) continue;
        const bare = { ...record, fields: record.fields.map(stripped) };
        const specification = await specificationFor(detectFlavour(record), 'nkcr');
        const { fields } = fixRecord(bare, specification, { rule: 'isbd-punctuation' }).record;
        record.fields.map(formatField).forEach((line, index) => {
          if (line === formatField(bare.fields[index])) return;
          marked++;
          if (line === formatField(fields[index])) restored++;
        });
      }
    }
    expect(marked).toBeGreaterThan(4000);
    expect(restored / marked).toBeGreaterThanOrEqual(0.97);
  },
  120_000,
);
