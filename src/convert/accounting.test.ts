import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { corpus, corpusFiles } from '../../e2e/corpus.ts';
import { readAll } from '../formats/index.ts';
import { controlField, dataField, detectFlavour, formatLocation, isUnimarc } from '../record/index.ts';
import { fateFindings, loadConverter, loadCrosswalk } from './index.ts';
import { encodedOnce } from './values/nonsort.ts';

const letters = (text) =>
  encodedOnce(text)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

const unlabelled = (text) => text.replace(/^[, ]*IS[SB]N/i, '');

function partAt(record, { tag, field, subfield, code }) {
  if (field === undefined) return tag === 'LDR' ? { value: record.leader } : undefined;
  const found = record.fields[field];
  if (found?.tag !== tag) return undefined;
  if (subfield === undefined) return found;
  return found.subfields?.[subfield]?.code === code ? found.subfields[subfield] : undefined;
}

/** Subfields that hold a code, a date or a tag, whose value is translated and not copied. */
function isCode({ tag, code }) {
  return /^1|^005|^(801\$g|620\$[fi]|640\$[fi]|852\$p|211\$a|675\$9|...\$[12458])$/.test(`${tag}$${code}`);
}

/** What is wrong with the account that a conversion gives of its source. */
function audit(source, conversion) {
  const { record, links, fates, findings } = conversion;
  const faults = [];
  const key = ({ field, subfield }) => `${field}.${subfield}`;
  const expected = source.fields.flatMap((part, field) =>
    part.kind === 'control'
      ? [key({ field })]
      : part.subfields.map((_, subfield) => key({ field, subfield })),
  );
  if (fates.map((fate) => key(fate.source)).join() !== expected.join()) faults.push('not one fate each');
  for (const place of [{ tag: 'LDR' }, ...record.fields.map(({ tag }, field) => ({ tag, field }))]) {
    const leading = (all) => JSON.stringify(all.filter(({ target }) => target.field === place.field));
    if (leading(conversion.linksNear(place)) !== leading(links)) faults.push(`other links near ${place.tag}`);
  }
  for (const link of links) {
    if (!partAt(source, link.source) || !partAt(record, link.target))
      faults.push(`bad link ${formatLocation(link.source)}`);
  }
  for (const { location, rule } of findings) {
    if (location.field !== undefined && !partAt(source, location)) faults.push(`misplaced ${rule}`);
  }
  record.fields.forEach((field, at) => {
    if (field.tag !== '008' && !links.some(({ target }) => target.field === at))
      faults.push(`unlinked ${field.tag}`);
    if (field.subfields?.length === 0) faults.push(`empty ${field.tag}`);
    if (field.subfields?.some(({ value }) => /[\u0088\u0089\u0098\u009c]|<<\w+ ?>>/.test(value)))
      faults.push(`marker in ${field.tag}`);
  });
  const told = [...findings, ...fateFindings(conversion)].map(({ location }) => key(location));
  for (const { source: place, outcome } of fates) {
    const name = `${outcome} ${formatLocation(place)}`;
    const isTold =
      told.includes(key(place)) || (outcome === 'kept' && told.includes(key({ field: place.field })));
    if (outcome !== 'converted' && !isTold) faults.push(`untold ${name}`);
    if (outcome !== 'converted' && outcome !== 'kept') continue;
    const targets = links.filter((link) => key(link.source) === key(place)).map(({ target }) => target);
    const text = targets.map((target) => partAt(record, target)?.value ?? '').join('');
    if (targets.length === 0) faults.push(`no link for ${name}`);
    else if (!isCode(place) && !letters(text).includes(letters(unlabelled(partAt(source, place).value))))
      faults.push(`lost ${name}`);
  }
  if (record.leader.length !== 24) faults.push('leader length');
  if (record.fields.filter(({ tag, value }) => tag === '008' && value.length === 40).length !== 1)
    faults.push('008');
  if (record.fields.filter(({ tag }) => /^1\d\d$/.test(tag)).length > 1) faults.push('two main entries');
  return faults;
}

describe.each(['unimarc-bib', 'unimarc-auth'])('any %s record', async (flavour) => {
  const convert = await loadConverter(flavour);
  const { fields, coded } = await loadCrosswalk(flavour, ['czech']);
  const known = Object.keys({ ...fields, ...coded });
  const handled = known.filter((tag) => tag in coded || JSON.stringify(fields[tag]).includes('"handler"'));
  const tag = fc.oneof(
    fc.constantFrom(...known),
    fc.constantFrom(...handled),
    fc.constantFrom('399', 'CAT', '20', '', '200'),
  );
  const value = fc.oneof(
    fc.stringMatching(/^[a-zá-ž]{1,8}$/),
    fc.stringMatching(/^[a-z0-9 |:;/=,.()[\]-]{0,40}$/),
    fc.constantFrom(
      '',
      ' ',
      '=',
      '<<The >>end',
      '\u0098A',
      '\u0088\u0089',
      'CZ',
      'lc',
      'eng',
      'e-xr-jm',
      'ABC001',
      'constructor',
      '😀',
      '20240115h20242023m  y0czey50      ba',
    ),
  );
  const subfield = fc.oneof(
    { weight: 3, arbitrary: fc.record({ code: fc.constantFrom(...'aaabc25'), value }) },
    {
      weight: 3,
      arbitrary: fc.record({ code: fc.constantFrom(...'defghijklmnopqrstuvwxyz0123456789', '', 'Ž'), value }),
    },
    fc.record({
      code: fc.constant('1'),
      value: fc.constantFrom('001x', '2001 ', '700 1', '71012', '50010', '210  ', '230  ', '400^1', '606  '),
    }),
  );
  const indicator = fc.constantFrom(...'  0129|');
  const field = fc.oneof(
    {
      weight: 12,
      arbitrary: fc
        .tuple(tag, indicator, indicator, fc.array(subfield, { maxLength: 7 }))
        .map((parts) => dataField(...parts)),
    },
    fc
      .tuple(fc.oneof(tag, fc.constantFrom('001', '003', '005')), value)
      .map((parts) => controlField(...parts)),
  );
  const leader = fc.oneof(
    fc.stringMatching(/^00000[nco][abcegjklmrxy][amsi][ 01] 2200000 {3}450 $/),
    fc.string(),
  );
  const record = fc.record({ leader, fields: fc.array(field, { maxLength: 10 }) });

  it('is accounted for, subfield by subfield, and converts the same without a trace', () => {
    const property = fc.property(record, fc.constantFrom('nkcr', 'plain'), (source, profile) => {
      const before = JSON.stringify(source);
      const conversion = convert(source, { profile });
      expect(audit(source, conversion)).toEqual([]);
      const { record, findings, links, fates } = convert(source, { profile, trace: false });
      expect([record, findings, links, fates]).toEqual([conversion.record, conversion.findings, [], []]);
      expect(JSON.stringify(source)).toBe(before);
    });
    fc.assert(property, { seed: 5, numRuns: Number(process.env.LISTEK_RUNS ?? 1000) });
  }, 300_000);
});

describe.skipIf(!corpus)('the UNIMARC of the corpus', async () => {
  const converted = [];
  for (const { name, path } of corpusFiles('czech-unimarc', 'pairs', 'unimarc')) {
    for (const { record: source, number } of await readAll(readFileSync(path))) {
      const flavour = detectFlavour(source);
      if (!isUnimarc(flavour)) continue;
      const profile = name.startsWith('czech') ? 'nkcr' : 'plain';
      const conversion = (await loadConverter(flavour))(source, { profile });
      converted.push({ name: `${name} ${number}`, source, conversion });
    }
  }

  it('has no subfield unaccounted for', () => {
    expect(converted.length).toBeGreaterThan(4000);
    expect(
      converted.flatMap(({ name, source, conversion }) =>
        audit(source, conversion).map((fault) => `${name}: ${fault}`),
      ),
    ).toEqual([]);
  }, 60_000);
});
