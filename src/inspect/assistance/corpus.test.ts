import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpus, corpusFiles } from '../../../e2e/corpus.ts';
import { readAll } from '../../formats/index.ts';
import type { DataField, Field, MarcRecord, RecordState } from '../../record/index.ts';
import {
  addField,
  applyEdits,
  carryDefaults,
  controlValue,
  dataFields,
  firstValue,
  formatField,
  settle,
  withAllDefaults,
} from '../../record/index.ts';
import { TEMPLATES, loadSpecification, recordFromTemplate } from '../../spec/index.ts';
import { assist } from './assist.ts';

// Real RDA books are typed into the template without their punctuation and coded values, a subfield at a time.

const TYPED = /^(020|041|[17][01][01]|24[05]|250|264|300|490|50[04]|6(00|10|48|5[015])|8[013][01])$/;
/** The indicators that are the editor's to work out, with what a new field has there. */
const LEFT_TO_EDITOR: Record<string, Partial<DataField>> = {
  '245': { ind1: '1', ind2: '0' },
  '041': { ind1: '0' },
  '490': { ind1: '0' },
};
const POSITIONS = {
  dates: [6, 15],
  country: [15, 18],
  illustrations: [18, 22],
  contents: [24, 28],
  index: [31, 32],
  'literary form': [33, 34],
  biography: [34, 35],
  language: [35, 38],
};

function bare({ tag, subfields }: DataField, at: number): string {
  const { code, value } = subfields[at]!;
  const isLast = !subfields.slice(at + 1).some((next) => /[a-z]/.test(next.code));
  const text = isLast ? value : value.replace(/(\s[:;/=+]|,)$/, '').replace(/(?<=\p{L}{4})\.$/u, '');
  return tag !== '020' ? text : code === 'q' ? text.replace(/^\(|\)$/g, '') : text.replaceAll('-', '');
}

async function retyped(book: MarcRecord): Promise<MarcRecord> {
  const specification = await loadSpecification('marc21-bib');
  const template = recordFromTemplate(
    TEMPLATES.find(({ id }) => id === 'book')!,
    { today: new Date(2026, 0, 1), sigla: '' },
  );
  let state: RecordState = withAllDefaults({
    ...template,
    fields: template.fields.filter(({ tag }) => !TYPED.test(tag)),
  });
  const edit = (change: Parameters<typeof applyEdits>[1][0]) => {
    const typed = carryDefaults(state, { ...state, record: applyEdits(state.record, [change]) });
    state = assist(state, typed, specification)?.state ?? typed;
  };
  for (const field of book.fields) {
    if (field.kind !== 'data' || !TYPED.test(field.tag)) continue;
    const drafts = field.subfields.map(({ code }) => ({ code, value: '', draft: true as const }));
    edit(addField(state.record, { ...field, ...LEFT_TO_EDITOR[field.tag], subfields: drafts }));
    field.subfields.forEach(({ code }, index) => {
      const at = state.record.fields.findLastIndex(({ tag }) => tag === field.tag);
      const now = state.record.fields[at] as DataField;
      edit({
        type: 'replaceField',
        at,
        field: { ...now, subfields: now.subfields.with(index, { code, value: bare(field, index) }) },
      });
    });
  }
  return settle(state.record).record;
}

test.skipIf(!corpus)('most of 50 real RDA books comes out as their cataloguers had it', async () => {
  // Ordinary catalogues first. They have 37 such books, and the literary bibliography gives the rest.
  const files = corpusFiles('czech-marc21/').sort(
    (a, b) => Number(a.name.includes('clb-')) - Number(b.name.includes('clb-')),
  );
  const records = (await Promise.all(files.map(({ path }) => readAll(readFileSync(path)).catch(() => []))))
    .flat()
    .flatMap(({ record }) => record ?? []);
  const isBook = (record: MarcRecord) =>
    record.leader.slice(6, 8) === 'am' &&
    firstValue(record, '040', 'e') === 'rda' &&
    controlValue(record, '008')?.length === 40;
  const books = [
    ...new Map(records.filter(isBook).map((record) => [firstValue(record, '245', 'a'), record])).values(),
  ];
  const sample = books.slice(0, 50);
  expect(new Set(sample).size).toBe(50);

  const tally: Record<string, [same: number, all: number]> = {};
  const count = (name: string, got: unknown, wanted: unknown) => {
    const [same, all] = tally[name] ?? [0, 0];
    tally[name] = [same + Number(got === wanted), all + 1];
  };
  for (const book of sample) {
    const made = await retyped(book);
    const nth = (field: Field) =>
      dataFields(made, field.tag)[dataFields(book, field.tag).indexOf(field as DataField)];
    for (const field of book.fields)
      if (field.kind === 'data' && TYPED.test(field.tag))
        count('fields', formatField(nth(field)!), formatField(field));
    for (const [name, [start, end]] of Object.entries(POSITIONS)) {
      const [got, wanted] = [made, book].map((record) => controlValue(record, '008')!.slice(start, end));
      if (!wanted!.includes('|')) count(name, got, wanted);
    }
    if (firstValue(book, '045', 'a') && firstValue(book, '648', 'a'))
      count('045', firstValue(made, '045', 'a'), firstValue(book, '045', 'a'));
  }
  console.log(
    Object.entries(tally)
      .map(([name, [same, all]]) => `${name} ${same}/${all}`)
      .join(', '),
  );
  const share = (...names: string[]) =>
    names.reduce((sum, name) => sum + tally[name]![0], 0) /
    names.reduce((sum, name) => sum + tally[name]![1], 0);
  expect(share('fields')).toBeGreaterThan(0.9);
  expect(share(...Object.keys(POSITIONS))).toBeGreaterThan(0.8);
});
