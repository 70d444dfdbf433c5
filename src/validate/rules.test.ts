import { readFileSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { LANGUAGES, applyEdits, formatLocation, formatMessage, formatRecord } from '../record/index.ts';
import { SharedNumbers, fixRecord, numbersOf } from '../inspect/index.ts';
import { RULES, RULE_GROUPS, validateRecord } from './index.ts';
import { errorsAdded, sampleRecord, specificationFor } from './samples.test-data.ts';

// Runs rules/*/cases.yaml. A case has these keys:
//   record   fields added to a small correct record, in place of its fields with the same tags
//   without  tags taken out of that record
//   flavour, profile   marc21-bib and nkcr unless given
//   earlier  a record that comes before it in the same file
//   finds    all that the rule reports; nothing unless given
//   alone    no other rule reports anything
//   fixed    the fields after the first fix of every finding
//   safe     whether the safe fixes alone get there

const folder = (group) => new URL(`./rules/${group}/`, import.meta.url);
const cases = Object.assign(
  {},
  ...RULE_GROUPS.map((group) => parse(readFileSync(new URL('cases.yaml', folder(group)), 'utf8'))),
);

const brief = ({ severity, location }) => `${severity} ${formatLocation(location)}`;

describe.each(RULES)('$id', ({ id, severity, scope }) => {
  it('has a case that fires and one that must not', () => {
    expect(cases[id].some(({ finds }) => finds?.some((found) => found.startsWith(severity)))).toBe(true);
    expect(cases[id].some(({ finds }) => !finds)).toBe(true);
  });

  it.each(cases[id] ?? [])('$case', async (given) => {
    const { flavour = 'marc21-bib', profile = 'nkcr', finds = [], without } = given;
    const loaded = await specificationFor(flavour, profile);
    // An optional notice is switched on for its cases, unless they name a profile.
    const rules = { [id]: severity, ...loaded.profile.rules };
    const switchOn = scope === 'optional' && !given.profile && severity === 'notice';
    const specification = switchOn ? { ...loaded, profile: { ...loaded.profile, rules } } : loaded;
    const record = sampleRecord(flavour, given.record, without);
    const file = new SharedNumbers({ profile, disabledRules: [], overlays: [] });
    if (given.earlier) file.check(numbersOf(sampleRecord(flavour, given.earlier)), 1);
    const all = [...validateRecord(record, specification), ...file.check(numbersOf(record), 2)];
    const own = all.filter(({ rule }) => rule === id);
    expect((given.alone ? all : own).map(brief)).toEqual(finds);

    for (const { message, fixes } of own) {
      for (const text of [message, ...fixes.map(({ label }) => label)]) {
        for (const language of LANGUAGES)
          expect(formatMessage(text, language)).not.toMatch(/\{\w+\}|undefined\b(?! and)/);
      }
      for (const { edits } of fixes) {
        const after = validateRecord(applyEdits(record, edits), specification);
        expect(after.filter(({ rule }) => rule === id).length).toBeLessThan(own.length);
        expect(errorsAdded(all, after)).toEqual([]);
      }
    }

    if (!given.fixed) return;
    const fixed = formatRecord(sampleRecord(flavour, given.fixed, without));
    expect(formatRecord(fixRecord(record, specification, { rule: id }).record)).toEqual(fixed);
    if (given.safe === undefined) return;
    const disabled = RULES.map((rule) => rule.id).filter((other) => other !== id);
    const bySafeFixes = formatRecord(fixRecord(record, specification, { disabled }).record);
    expect(bySafeFixes).toEqual(given.safe ? fixed : formatRecord(record));
  });
});

it('names each rule as its file is named, and has cases for no others', () => {
  const files = RULE_GROUPS.flatMap((group) =>
    readdirSync(folder(group), { recursive: true }).filter((name) => name.endsWith('.ts')),
  );
  const ids = RULES.map(({ id }) => id).sort();
  expect(files.map((name) => basename(name, '.ts')).sort()).toEqual(ids);
  expect(Object.keys(cases).sort()).toEqual(ids);
});

it.each(['marc21-bib', 'marc21-auth', 'unimarc-bib', 'unimarc-auth', 'marc21-other'])(
  'finds nothing in the %s record that the cases start from',
  async (flavour) => {
    for (const profile of ['nkcr', 'plain']) {
      expect(
        validateRecord(sampleRecord(flavour), await specificationFor(flavour, profile)).map(brief),
      ).toEqual([]);
    }
  },
);
