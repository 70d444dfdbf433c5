import { readFileSync } from 'node:fs';
import { HeadingCache, LINK_RULE, PackedAuthorities, headingOfAny } from '../src/authority/index.ts';
import { readAll } from '../src/formats/index.ts';
import { fixRecord } from '../src/inspect/index.ts';
import type { DataField } from '../src/record/index.ts';
import { dataField, dataFields, subfieldValue } from '../src/record/index.ts';
import { book } from '../src/record/records.test-data.ts';
import { specificationFor } from '../src/validate/samples.test-data.ts';
import { corpusFiles } from './corpus.ts';

/** Makes a subject field without a number from each heading and reference of the corpus, and links it again. */
export async function tallyLinks() {
  const packed = new PackedAuthorities();
  const forms = new Map<string, DataField[]>();
  for (const { path } of corpusFiles('czech-authority')) {
    for (const { record } of await readAll(readFileSync(path))) {
      const heading = record && (await headingOfAny(record));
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
  return tally;
}
