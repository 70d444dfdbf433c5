import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { corpus, corpusFiles, hasYaz, yazDump } from '../e2e/corpus.ts';
import { loadConverter } from './convert/index.ts';
import { readAll } from './formats/index.ts';
import { writeRecords } from './index.ts';
import { controlValue, detectFlavour, isUnimarc, marc21Flavour } from './record/index.ts';
import { loadSpecification } from './spec/index.ts';
import { validateRecord } from './validate/index.ts';

// Czech records are converted under `nkcr`, and all others under `plain`.
const converted = [];
const twins = new Map();
for (const { name, path } of corpusFiles('czech-unimarc', 'pairs', 'unimarc')) {
  for (const { record: source, number } of await readAll(readFileSync(path))) {
    const flavour = detectFlavour(source);
    const profile = name.startsWith('czech') ? 'nkcr' : 'plain';
    if (isUnimarc(flavour)) {
      const conversion = (await loadConverter(flavour))(source, { profile });
      converted.push({ name: `${name} ${number}`, source, flavour, profile, ...conversion });
    } else if (name.startsWith('pairs')) twins.set(controlValue(source, '001'), source);
  }
}

const from = (prefix) => converted.filter(({ name }) => name.startsWith(prefix));

describe.skipIf(!corpus)('the UNIMARC of the corpus', () => {
  it('has at most 5% of its fields kept in 886', () => {
    const sum = (count) => converted.reduce((total, item) => total + count(item), 0);
    const kept = sum(({ record }) => record.fields.filter(({ tag }) => tag === '886').length);
    expect(kept / sum(({ source }) => source.fields.length)).toBeLessThan(0.05);
  });

  it('gives under 5% of results an error, each of which leads back to a fault in the source', async () => {
    const specifications = {};
    const check = async (record, flavour, profile) =>
      validateRecord(
        record,
        (specifications[flavour + profile] ??= await loadSpecification(flavour, { profile })),
      );
    const unexplained = [];
    let faulty = 0;
    for (const { name, source, flavour, profile, record, findings, links } of converted) {
      const found = await check(record, marc21Flavour(flavour), profile);
      const errors = found.filter(({ severity }) => severity === 'error');
      if (errors.length === 0) continue;
      faulty++;
      const faults = [...(await check(source, flavour, profile)), ...findings];
      for (const { rule, location } of errors) {
        const origins = links
          .filter(({ target }) => target.field === location.field)
          .filter(({ target }) => location.tag !== '008' || target.start === location.start)
          .map((link) => link.source.field);
        if (!faults.some((fault) => fault.severity !== 'notice' && origins.includes(fault.location.field)))
          unexplained.push(`${name}: ${rule}`);
      }
    }
    expect(converted.length).toBeGreaterThan(4000);
    expect(unexplained).toEqual([]);
    expect(faulty / converted.length).toBeLessThan(0.05);
  });

  it.skipIf(!hasYaz)('gives 3,064 serials that yaz reads with every field and a title', async () => {
    const serials = from('unimarc/sciencespo/periouni.mrc');
    const dump = yazDump(await writeRecords(serials).bytes());
    expect(serials).toHaveLength(3064);
    expect(dump.match(/^245 \d\d \$a /gm)).toHaveLength(3064);
    expect(dump.match(/^\d{3} /gm)).toHaveLength(serials.flatMap(({ record }) => record.fields).length);
  });
});

describe.skipIf(!corpus)('a record that its library has in both formats', () => {
  /** What the twin derives, its 041 for a single language, and its 979, which one source holds in an 886. */
  const UNSHARED = ['003', '041', '336', '337', '533', '886', '979'];
  /** The twins store no ISBD punctuation, and order their subfields otherwise. */
  const bare = ({ value, subfields }) =>
    value ?? subfields.map(({ code, value }) => code + value.replace(/[^\p{L}\p{N}]/gu, '')).sort();
  const pairs = from('pairs').map(({ record }) => [record, twins.get(controlValue(record, '001'))]);

  it('gives the fields of its twin', () => {
    const tags = ({ fields }) => fields.map(({ tag }) => tag).filter((tag) => !UNSHARED.includes(tag));
    expect(pairs).toHaveLength(3);
    for (const [own, twin] of pairs) expect(tags(own)).toEqual(tags(twin));
  });

  it('gives the same subfields, names and host items aside', () => {
    const content = ({ fields }) =>
      fields.filter(({ tag }) => ![...UNSHARED, '008', '700', '773'].includes(tag)).map(bare);
    for (const [own, twin] of pairs) expect(content(own)).toEqual(content(twin));
  });

  it('gives the same 008, but for the literary form and the cataloguing source', () => {
    const general = (record) => controlValue(record, '008').replace(/^(.{33}).(.{5}).$/, '$1$2');
    for (const [own, twin] of pairs) expect(general(own)).toBe(general(twin));
  });
});
