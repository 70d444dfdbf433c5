import { parse } from 'isbn3';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { corpus, corpusFiles } from '../../../e2e/corpus.ts';
import { loadConverter } from '../../convert/index.ts';
import { readAll } from '../../formats/index.ts';
import type { MarcRecord } from '../../record/index.ts';
import { cellText, controlValue, dataField, detectFlavour, fold, isUnimarc } from '../../record/index.ts';
import { DuplicateFinder } from './index.ts';

const originals: { name: string; record: MarcRecord }[] = [];
for (const { name, path } of corpusFiles('czech-marc21', 'czech-unimarc', 'marc21', 'unimarc/', 'pairs'))
  for (const { record, number } of await readAll(readFileSync(path)))
    if (record && detectFlavour(record).endsWith('bib'))
      originals.push({ name: `${name} ${number}`, record });
const convert = await loadConverter('unimarc-bib');

const TAGS = {
  marc21: {
    isbn: '020',
    numbers: /^(015|02[02])/,
    title: '245',
    text: /^(1..|24.|26.|300|7..)/,
    edition: '250',
  },
  unimarc: { isbn: '010', numbers: /^(01[01]|020)/, title: '200', text: /^(2..|7..)/, edition: '205' },
};
const tagsOf = (record) => (isUnimarc(detectFlavour(record)) ? TAGS.unimarc : TAGS.marc21);
const without = (record, tags) => ({ ...record, fields: record.fields.filter(({ tag }) => !tags.test(tag)) });
const rewritten = (record, change) => ({
  ...record,
  fields: record.fields.map((field) =>
    field.kind === 'control'
      ? field
      : {
          ...field,
          subfields: field.subfields.map(({ code, value }) => ({
            code,
            value: change(field.tag + code, value),
          })),
        },
  ),
});
const withField = (record, tag, code, value) => ({
  ...record,
  fields: [...without(record, new RegExp(tag)).fields, dataField(tag, ' ', ' ', [{ code, value }])],
});
const bare = (record, { text }) =>
  rewritten(record, (place, value) =>
    text.test(place) && !place.endsWith('6') ? fold(value).replace(/\p{P}/gu, ' ') : value,
  );
const has = (record, tags) =>
  record.fields.some(({ tag, subfields }) => tags.test(tag) && subfields.some(({ code }) => code === 'a'));

/** Each gives another library's record of the same thing, or nothing where it does not apply. */
const COPIES = {
  'no punctuation, capitals or diacritics': bare,
  'the same, and no standard number': (record, tags) => bare(without(record, tags.numbers), tags),
  'ISBN in the other length': (record, { isbn }) => {
    let isChanged = false;
    const copy = rewritten(record, (place, value) => {
      const number = place === `${isbn}a` && parse(value.split(' ')[0]);
      const other = number && (number.isIsbn13 ? number.isbn10 : number.isbn13);
      isChanged ||= Boolean(other);
      return other || value;
    });
    return isChanged && copy;
  },
  'a standard number, and a slip in the title': (record, { numbers, title }) =>
    has(record, numbers) &&
    rewritten(record, (place, value) =>
      place === `${title}a` ? value.replace(/(\p{L}{2})\p{L}/u, '$1q') : value,
    ),
  'converted from UNIMARC': (record, tags) =>
    tags === TAGS.unimarc && convert(record, { profile: 'plain' }).record,
};

/** Each gives a record that differs from the original in one telling thing, and keeps its numbers. */
const DECOYS = {
  'another edition': (record, { edition }) =>
    [97, 98].map((n) => withField(record, edition, 'a', `${n}. vyd.`)),
  'another volume': (record, { title }) =>
    [97, 98].map((n) => ({
      ...record,
      fields: record.fields.map((field) =>
        field.tag === title
          ? {
              ...field,
              subfields: [...field.subfields, { code: title === '245' ? 'n' : 'h', value: `Díl ${n}` }],
            }
          : field,
      ),
    })),
};

function groupsOf(records: MarcRecord[]) {
  const finder = new DuplicateFinder<number>();
  records.forEach((record, at) => finder.add(at, record));
  return finder.groups();
}

/** How many of the pairs end up in one group, when they are planted among the originals. */
function together(pairs: MarcRecord[][]): number {
  const records = [...new Set([...originals.map(({ record }) => record), ...pairs.flat()])];
  const groupOf = new Map(
    groupsOf(records).flatMap((group) => group.records.map((at) => [records[at], group])),
  );
  return pairs.filter(([a, b]) => groupOf.has(a) && groupOf.get(a) === groupOf.get(b)).length;
}

describe.skipIf(!corpus)('among the records of the corpus', { timeout: 60_000 }, () => {
  const sample = originals.map(({ record }) => record).filter((_, at) => at % 3 === 0);

  test.each(Object.entries(COPIES))('planted copies are found: %s', (name, alter) => {
    const pairs = sample.map((record) => [record, alter(record, tagsOf(record))]).filter(([, copy]) => copy);
    const found = together(pairs);
    console.log(`${name}: ${found} of ${pairs.length} found among ${originals.length}`);
    expect(found / pairs.length).toBeGreaterThan(0.9);
  });

  test.each(Object.entries(DECOYS))('planted decoys stay apart: %s', (name, alter) => {
    const pairs = sample.map((record) => alter(record, tagsOf(record)));
    console.log(`${name}: ${together(pairs)} of ${pairs.length} grouped`);
    expect(together(pairs)).toBe(0);
  });

  test('few of its own groups join records of different numbers', () => {
    const groups = groupsOf(originals.map(({ record }) => record));
    const idOf = (at) => controlValue(originals[at].record, '001') ?? at;
    const mixed = groups.filter(({ records }) => new Set(records.map(idOf)).size > 1);
    const titleOf = ({ name, record }) => `  ${name}: ${cellText(record, detectFlavour(record), 'title')}`;
    const lines = mixed.flatMap(({ records, reason }) => [
      reason.en,
      ...records.map((at) => titleOf(originals[at])),
    ]);
    console.log(
      [`${groups.length} groups, ${mixed.length} of them with more than one 001:`, ...lines].join('\n'),
    );
    expect(mixed.length).toBeLessThan(15);
  });
});
