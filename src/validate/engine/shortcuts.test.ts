import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { RULES, RULE_GROUPS } from '../rules/index.ts';
import { sampleRecord, specificationFor } from '../samples.test-data.ts';
import { RecordReview } from './record-review.ts';
import { Rulebook } from './rulebook.ts';
import { runReviews } from './run-reviews.ts';
import { CODE_LIST_RULES, FIELD_SHORTCUTS } from './shortcuts.ts';
import { validateRecord, validateRecords } from './validate-record.ts';

const cases = RULE_GROUPS.flatMap((group) =>
  Object.values(parse(readFileSync(new URL(`../rules/${group}/cases.yaml`, import.meta.url), 'utf8'))).flat(),
);

const damage = fc.record({
  field: fc.nat(),
  ind1: fc.constantFrom(' ', '0', '1', '9', 'ř', '', '01'),
  code: fc.constantFrom('a', 'A', 'b', 'v', '2', '4', '6', 'ř', ''),
  value: fc.string({
    unit: fc.constantFrom(...' \t\xa0\x1b\u0301\ufffd–‡', 'Å™', '$$b', 'cze', 'scc', '880-01'),
    maxLength: 3,
  }),
});

function damaged(record, { field, ind1, code, value }) {
  const at = field % record.fields.length;
  const old = record.fields[at];
  const changed =
    old.kind === 'data'
      ? { ...old, ind1, subfields: [...old.subfields, { code, value }] }
      : { ...old, value };
  return { ...record, fields: record.fields.with(at, changed) };
}

const reviewRecord = (record, rulebook, fixes = true) =>
  runReviews([new RecordReview(record, rulebook, fixes)])[0];

it('finds the same with and without shortcuts and fixes, in every case of every rule and in damaged copies', async () => {
  const rulebooks = new Map();
  const fired = new Set();
  for (const [seed, { flavour = 'marc21-bib', profile, record: lines, without }] of cases.entries()) {
    const specification = await specificationFor(flavour, profile);
    if (!rulebooks.has(specification))
      rulebooks.set(specification, [new Rulebook(specification), new Rulebook(specification, false)]);
    const [quick, thorough] = rulebooks.get(specification);
    const sound = sampleRecord(flavour, lines, without);
    const copies = fc.sample(damage, { seed, numRuns: 10 }).map((how) => damaged(sound, how));
    for (const record of [sound, ...copies]) {
      const findings = reviewRecord(record, thorough);
      expect(reviewRecord(record, quick)).toEqual(findings);
      expect(reviewRecord(record, quick, false)).toEqual(findings.map((each) => ({ ...each, fixes: [] })));
      for (const { rule } of findings) fired.add(rule);
    }
  }
  const filtered = RULES.filter((rule) => rule.containing).map(({ id }) => id);
  expect([...FIELD_SHORTCUTS.keys(), ...CODE_LIST_RULES, ...filtered].filter((id) => !fired.has(id))).toEqual(
    [],
  );
});

it('finds the same in a record, in the same order, whichever records are validated with it', async () => {
  const subjects = [];
  for (const [seed, { flavour = 'marc21-bib', profile, record: lines, without }] of cases.entries()) {
    const specification = await specificationFor(flavour, profile);
    const sound = sampleRecord(flavour, lines, without);
    const copy = damaged(sound, fc.sample(damage, { seed, numRuns: 1 })[0]);
    const reversed = { ...copy, fields: [...copy.fields, ...copy.fields].reverse() };
    subjects.push(...[sound, reversed].map((record, at) => ({ record, specification, fixes: at === 0 })));
  }
  const alone = subjects.map(({ record, specification, fixes }) =>
    validateRecord(record, specification, { fixes }),
  );
  expect(validateRecords(subjects)).toEqual(alone);
  expect(validateRecords(subjects.toReversed()).reverse()).toEqual(alone);
});
