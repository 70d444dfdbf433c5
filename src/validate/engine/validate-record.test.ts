import { describe, expect, it } from 'vitest';
import { formatLocation, parseField, settle } from '../../record/index.ts';
import { TEMPLATES, recordFromTemplate } from '../../spec/index.ts';
import { validateRecord } from '../index.ts';
import { sampleRecord, specificationFor } from '../samples.test-data.ts';

const specification = await specificationFor('marc21-bib');
const brief = ({ severity, rule, location }) => `${severity} ${rule} ${formatLocation(location)}`;
const found = (record, options, given = specification) => validateRecord(record, given, options).map(brief);

describe('validateRecord', () => {
  const faulty = sampleRecord('marc21-bib', ['020 ## $a123', '500 #1 $aText '], ['245']);

  it('lists findings in record order, a missing field where it would stand', () => {
    expect(found(faulty)).toEqual([
      'error isbn 020 $a',
      'error missing-field 245',
      'error indicator 500 ind2',
      'notice stray-space 500 $a',
    ]);
  });

  it('leaves out a rule that is switched off', () => {
    expect(found(faulty, { disabled: ['isbn', 'indicator', 'stray-space'] })).toEqual([
      'error missing-field 245',
    ]);
  });

  it('follows the settings of a profile', () => {
    const rules = { isbn: 'off', 'missing-field': 'off', indicator: 'notice', 'stray-space': 'error' };
    expect(found(faulty, {}, { ...specification, profile: { ...specification.profile, rules } })).toEqual([
      'notice indicator 500 ind2',
      'error stray-space 500 $a',
    ]);
  });

  it('remembers nothing of the record before', () => {
    found(sampleRecord('marc21-bib', ['100 1# $aVzorová, Alena']));
    expect(found(sampleRecord('marc21-bib', ['245 10 $aTichá řeka']))).toEqual([
      'warning title-entry 245 ind1',
    ]);
  });

  it('finds the same after a record with thousands of malformed tags', () => {
    const fields = Array.from({ length: 5000 }, (_, at) => ({
      ...parseField('500 ## $aText'),
      tag: `${1000 + at}`,
    }));
    const before = found(faulty);
    expect(found({ ...faulty, fields }).filter((line) => line.startsWith('error tag'))).toHaveLength(5000);
    expect(found(faulty)).toEqual(before);
  });

  it('gives findings that can cross to a worker', () => {
    const findings = validateRecord(faulty, specification);
    expect(structuredClone(findings)).toEqual(findings);
  });
});

/** What a cataloguer types where any text will not do. */
const TYPED = {
  '010a': '978-80-7279-089-0',
  '020a': '978-80-7279-089-0',
  '022a': '1234-5679',
  '024a': '979-0-2600-0043-8',
  '043a': 'e-xr---',
  '072a': '556',
  '072x': 'Hydrologie',
  '0729': '7',
  '080a': '556',
  '377a': 'cze',
  '615n': '556',
  '615a': 'Hydrologie',
  '6159': '7',
  '675a': '556',
  '773x': '1234-5679',
  '856u': 'https://example.org/',
  4: 'aut',
};

describe.each(TEMPLATES)('the template $id', (template) => {
  it.each(['nkcr', 'skcr'])('has no error under %s once its blanks are filled', async (profile) => {
    const { leader, fields } = recordFromTemplate(template, {
      today: new Date(2024, 0, 15),
      sigla: 'ABC001',
    });
    const type = (tag, { code, value }) => ({
      code,
      value: value || (TYPED[tag + code] ?? TYPED[code] ?? 'text'),
    });
    const filled = fields.map((field) =>
      field.kind === 'data'
        ? { ...field, subfields: field.subfields.map((old) => type(field.tag, old)) }
        : field,
    );
    const findings = found(
      settle({ leader, fields: filled }).record,
      {},
      await specificationFor(template.flavour, profile),
    );
    expect(findings.filter((line) => line.startsWith('error'))).toEqual([]);
  });
});
