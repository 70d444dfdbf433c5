import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { corpus, corpusFiles } from '../../e2e/corpus.ts';
import { readAll } from '../formats/index.ts';
import { detectFlavour, formatLocation } from '../record/index.ts';
import { SharedNumbers, fixRecord, numbersOf } from '../inspect/index.ts';
import { validateRecord } from './index.ts';
import { brokenPromises, specificationFor } from './samples.test-data.ts';

/** Records taken from each foreign file, to keep the test short. */
const MOST_FOREIGN = 300;

async function check(profile, ...prefixes) {
  const checked = [];
  for (const { name, path } of corpusFiles(...prefixes)) {
    const file = new SharedNumbers({ profile, disabledRules: [], overlays: [] });
    for (const { record, number } of await readAll(readFileSync(path))) {
      if (!record || (profile === 'plain' && number > MOST_FOREIGN)) continue;
      const specification = await specificationFor(detectFlavour(record), profile);
      const findings = [...validateRecord(record, specification), ...file.check(numbersOf(record), number)];
      checked.push({ name, number, record, specification, findings });
    }
  }
  return checked;
}

const isError = ({ severity }) => severity === 'error';
const brief = ({ rule, location }) => `${rule} ${formatLocation(location)}`;

describe.skipIf(!corpus)('the Czech records of the corpus', async () => {
  const czech = await check('nkcr', 'czech-');
  const findingsIn = (part) =>
    czech.filter(({ name }) => name.includes(part)).flatMap(({ findings }) => findings);

  it.each([
    ['bad_string_in_300b', 'extent-form 300 $b'],
    ['comics_no_in_field_008', 'nature-of-contents 008/24-27'],
    ['isbd_extra_characters_in_020a', 'number-text 020 $a'],
    ['incorrect_field_008_syntax_space', 'coded-position 008/07-10'],
    ['trailing_space_in_080a', 'udc 080 $a'],
    ['duplicite_035a', 'duplicate-number 035 $a'],
    ['bad_book_material_index-504a', 'index-code 008/31'],
    ['bad_date2_in_currently_published', 'date-type 008/11-14'],
    ['incorrect_field_008_content-blank', 'date-type 008/07-10'],
    ['incorrect_field_008_syntax_quote_mark', 'coded-position 008/07-10'],
    ['bad_quotation_mark_in_080a', 'udc 080 $a'],
    ['bad_apostrophe_in_080a', 'udc 080 $a'],
    ['2932107-incorrect_field_020a_isbn_formatting', 'isbn-hyphens 020 $a'],
    ['3712487-incorrect_field_020a_isbn_formatting', 'isbn-hyphens 020 $a'],
    ['name_is_standalone_in_080a', 'udc 080 $a'],
    ['incorrect_field_020a_isbn_bad', 'isbn 020 $a'],
    ['missing_008_programmed_texts-655a', 'nature-of-contents 008/24-27'],
  ])('show the fault %s as %s', (fault, finding) => {
    expect(findingsIn(fault).map(brief)).toContain(finding);
  });

  it.each(['correct_field_020a_isbn_not_present', 'not_index-500a'])('are quiet in %s', (part) => {
    expect(czech.filter(({ name }) => name.includes(`-${part}`)).map(({ findings }) => findings)).toEqual([
      [],
    ]);
  });

  it('have an error in under 3% of the records whose 008 was not collapsed', () => {
    const whole = czech.filter(
      ({ findings }) => !findings.some(({ message }) => message.key === 'collapsed'),
    );
    expect(whole.length).toBeGreaterThan(1700);
    expect(whole.filter(({ findings }) => findings.some(isError)).length / whole.length).toBeLessThan(0.03);
  });

  it('have no error or warning for $7, $9, second indicator 9 or a system field', () => {
    const isPractice = ({ tag, code, indicator, field }, record) =>
      /[A-Z]/.test(tag.replace('LDR', '')) ||
      code === '7' ||
      code === '9' ||
      (indicator === 2 && record.fields[field].ind2 === '9');
    const alarms = czech.flatMap(({ record, findings }) =>
      findings.filter(({ severity, location }) => severity !== 'notice' && isPractice(location, record)),
    );
    expect(alarms.map(brief)).toEqual([]);
  });

  it('get a 008 of the right length back wherever it was collapsed', () => {
    const collapsed = czech.filter(({ findings }) =>
      findings.some(({ message }) => message.key === 'collapsed'),
    );
    expect(collapsed.length).toBeGreaterThan(60);
    for (const { record, specification } of collapsed) {
      const { fields } = fixRecord(record, specification, { rule: 'coded-length' }).record;
      expect(fields.find(({ tag }) => tag === '008').value).toHaveLength(40);
    }
  });

  it.each(['nkcr', 'skcr'])('have fixes that keep their promises under %s', async (profile) => {
    const broken = [];
    for (const { name, number, record, specification } of czech) {
      const promises = brokenPromises(record, await specificationFor(specification.flavour, profile));
      broken.push(...promises.map((text) => `${name} ${number}: ${text}`));
    }
    expect(broken).toEqual([]);
  });
});

describe.skipIf(!corpus)('the foreign records of the corpus, under plain', async () => {
  const foreign = await check('plain', 'marc21/', 'unimarc', 'pairs/', 'formats/marc4j/pride');

  it.each(['marc21/loc-authority/', 'unimarc/sudoc-theses/', 'marc21/evergreen/RDA_record_DVD'])(
    'have no error in %s',
    (prefix) => {
      const records = foreign.filter(({ name }) => name.startsWith(prefix));
      expect(records.length).toBeGreaterThan(1);
      expect(records.flatMap(({ findings }) => findings.filter(isError)).map(brief)).toEqual([]);
    },
  );

  it('have fixes that keep their promises', () => {
    const broken = foreign.flatMap(({ name, number, record, specification }) =>
      brokenPromises(record, specification).map((text) => `${name} ${number}: ${text}`),
    );
    expect(broken).toEqual([]);
  });
});
