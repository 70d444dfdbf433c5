import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpus, corpusFiles } from '../../../e2e/corpus.ts';
import { readAll } from '../../formats/index.ts';
import { fixRecord } from '../../inspect/index.ts';
import type { DataField } from '../../record/index.ts';
import { dataField, dataFields, subfieldValue } from '../../record/index.ts';
import { book } from '../../record/records.test-data.ts';
import { specificationFor } from '../../validate/samples.test-data.ts';
import { HeadingCache, LINK_RULE, PackedAuthorities, headingOf } from '../index.ts';

test.skipIf(!corpus)(
  'headings without their numbers are linked, and none wrongly',
  async () => {
    const packed = new PackedAuthorities();
    const forms = new Map<string, DataField[]>();
    for (const { path } of corpusFiles('czech-authority')) {
      for (const { record } of await readAll(readFileSync(path))) {
        const heading = record && headingOf(record);
        if (!heading) continue;
        packed.add(heading);
        const kind = heading.tag.slice(1);
        forms.set(
          heading.id,
          heading.replacedBy ? [] : [...dataFields(record, `1${kind}`), ...dataFields(record, `4${kind}`)],
        );
      }
    }
    const headings = new HeadingCache(packed);
    const specification = await specificationFor('marc21-bib', 'nkcr');
    const tally: Record<string, { right: number; wrong: number; unlinked: number }> = {};
    for (const [id, fields] of forms) {
      for (const form of fields) {
        const words = form.subfields.filter(({ code }) => /[a-hj-vx-z]/.test(code));
        const subject = dataField(`6${form.tag.slice(1)}`, form.ind1, '4', words);
        for (const rule of [undefined, LINK_RULE]) {
          const { record } = await headings.complete(() =>
            fixRecord({ ...book(), fields: [subject] }, specification, { rule, headings }),
          );
          const number = subfieldValue(dataFields(record, subject.tag)[0]!, '7');
          const row = `${form.tag < '4' ? 'headings' : 'references'}, ${rule ?? 'safe'}`;
          (tally[row] ??= { right: 0, wrong: 0, unlinked: 0 })[
            !number ? 'unlinked' : number === id ? 'right' : 'wrong'
          ]++;
        }
      }
    }
    expect(tally).toEqual({
      'headings, safe': { right: 481, wrong: 0, unlinked: 174 },
      'headings, authority-link': { right: 655, wrong: 0, unlinked: 0 },
      'references, safe': { right: 412, wrong: 0, unlinked: 237 },
      'references, authority-link': { right: 649, wrong: 0, unlinked: 0 },
    });
  },
  60_000,
);
