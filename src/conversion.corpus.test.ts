import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { corpus, corpusFiles, hasYaz, yazDump } from '../e2e/corpus.ts';
import { loadConverter } from './convert/index.ts';
import { readAll } from './formats/index.ts';
import { writeRecords } from './index.ts';
import {
  controlValue,
  detectFlavour,
  formatField,
  isUnimarc,
  marc21Flavour,
  subfieldValue,
} from './record/index.ts';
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

const text = (field) => field?.subfields?.map(({ value }) => value).join(' ') ?? '';
const wording = ({ subfields }) => text({ subfields: subfields.filter(({ code }) => code >= 'a') });
const count = (field, sign) => text(field).split(sign).length;
const copied =
  (code) =>
  ({ origin, result }) =>
    text(origin).includes(subfieldValue(result, code));
/** 008 has the years of 100 $a/09-16. A blank there may be filled in, but no digit changes. */
const sameYears = ({ origin, result }) =>
  origin?.tag === '100' &&
  [...text(origin).slice(9, 17)].every((digit, at) => !/\d/.test(digit) || result.value[7 + at] === digit);

/**
 * Faults that are the source's own, though the checks of UNIMARC do not report them: by the rule that finds each
 * in the result, with what shows that the source has it.
 */
const SOURCE_FAULTS = {
  // 140 has blank positions, and is copied to 904.
  'blank-position': copied('a'),
  // A square bracket has no partner.
  brackets: ({ origin }) => count(origin, '[') !== count(origin, ']'),
  // A relator code is in neither list, which the conversion reports.
  'code-list': ({ told }) => told.includes('convert-unknown-code'),
  // The years in 100 contradict their type, as when a current serial has a last year.
  'date-type': sameYears,
  // The text of a local field, which is not checked in the source, was encoded twice.
  'double-encoding': ({ origin, result }) => result.tag === '886' && text(result).endsWith(text(origin)),
  // A local field stands twice.
  'duplicate-field': ({ source, origin }) =>
    source.fields.filter((field) => formatField(field) === formatField(origin)).length > 1,
  // An ISSN in a note has a wrong check digit.
  issn: copied('x'),
  // The years in an unstructured name, which only $d lets be checked, are mistyped.
  'life-dates': ({ origin, result }) =>
    text(origin).includes(subfieldValue(result, 'd').replace(/[.,]$/, '')),
  // An initial article has no non-sorting markers. Counting it would be a guess at the title's language.
  'non-filing': ({ origin }) => !/[\u0088\u0098]|<</.test(text(origin)),
  // 102 names another country than that of the place in 210, or says "several".
  'place-country': ({ origin }) => origin?.tag === '102',
  // 100 and 210 give different years.
  'publication-year': sameYears,
  // 183 has a French carrier code, but names RDA's list in $2.
  'rda-type': (evidence) => copied('b')(evidence) && copied('2')(evidence),
  // Neither 100, 801 nor 005 has a date, which the conversion reports.
  'real-date': ({ told }) => told.includes('convert-date-entered'),
  // A reference repeats the heading word for word. Its $7 spares it the check in UNIMARC.
  'see-reference': ({ source, origin }) =>
    source.fields.some((field) => field.tag.startsWith('2') && wording(field) === wording(origin)),
};

describe.skipIf(!corpus)('the UNIMARC of the corpus', () => {
  it('has at most 5% of its fields kept in 886', () => {
    const sum = (count) => converted.reduce((total, item) => total + count(item), 0);
    const kept = sum(({ record }) => record.fields.filter(({ tag }) => tag === '886').length);
    expect(kept / sum(({ source }) => source.fields.length)).toBeLessThan(0.05);
  });

  it.each(['nkcr', 'plain'])(
    'gains no error or warning by conversion under %s',
    async (profile) => {
      const specifications = {};
      const faultsOf = async (record, flavour) =>
        validateRecord(
          record,
          (specifications[flavour] ??= await loadSpecification(flavour, { profile })),
        ).filter(({ severity }) => severity !== 'notice');
      const caused = [];
      for (const { name, source, flavour } of converted) {
        const { record, links, findings } = (await loadConverter(flavour))(source, { profile });
        const found = await faultsOf(record, marc21Flavour(flavour));
        const own = found.length > 0 ? await faultsOf(source, flavour) : [];
        for (const { rule, location } of found) {
          const origins = links
            .filter(({ target }) => target.field === location.field)
            .filter(({ target }) => location.tag !== '008' || target.start === location.start)
            .map((link) => link.source.field);
          const atOrigin = (fault) => origins.includes(fault.location.field);
          if (own.some((fault) => fault.rule === rule && atOrigin(fault))) continue;
          const evidence = {
            source,
            origin: source.fields[origins[0]],
            result: record.fields[location.field],
            told: findings.filter(atOrigin).map((finding) => finding.rule),
          };
          if (!SOURCE_FAULTS[rule]?.(evidence)) caused.push(`${name}: ${rule} ${location.tag}`);
        }
      }
      expect(converted.length).toBeGreaterThan(4000);
      expect(caused).toEqual([]);
    },
    120_000,
  );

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
