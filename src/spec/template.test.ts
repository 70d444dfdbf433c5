import { describe, expect, it } from 'vitest';
import { FLAVOURS, detectFlavour, formatRecord, parseRecord, settle } from '../record/index.ts';
import { validateRecord } from '../validate/index.ts';
import { TEMPLATES, layoutOf, loadSpecification, recordFromTemplate, templateLines } from './index.ts';

const context = { today: new Date(2024, 0, 15, 0, 5, 9, 340), sigla: 'ABC001' };
const LEADER = 'LDR 00000nam#a2200000#i#4500';

const specifications = await Promise.all(FLAVOURS.map((flavour) => loadSpecification(flavour)));

const create = (lines, sigla = context.sigla) => recordFromTemplate({ lines }, { ...context, sigla });
const exported = (record) => formatRecord(settle(record).record).slice(1);

describe('recordFromTemplate', () => {
  it('fills in the sigla and the local date and time', () => {
    const lines = [
      '001 {id}',
      '003 {sigla}',
      '005 {timestamp}',
      '008 {yymmdd}s{yyyy}##',
      '906 ## $aza{yyyymmdd}',
    ];
    expect(exported(create([LEADER, ...lines]))).toEqual([
      '001 20240115000509340',
      '003 ABC001',
      '005 20240115000509.3',
      '008 240115s2024##',
      '906 ## $aza20240115',
    ]);
  });

  it('leaves out a field whose preset subfields wait for its first one', () => {
    const record = create([LEADER, '650 07 $a$7$2czenas', '336 ## $atext$b']);
    expect(record.fields[0].subfields.at(-1)).toEqual({ code: '2', value: 'czenas', draft: true });
    expect(exported(record)).toEqual(['336 ## $atext']);
  });

  it('leaves out an unknown sigla, but not what stands beside it', () => {
    const lines = [LEADER, '003 {sigla}', '040 ## $a{sigla}$bcze', '910 ## $a{sigla}$b'];
    expect(exported(create(lines, ''))).toEqual(['040 ## $bcze']);
  });

  it('treats a sigla as text, and braces that are no slot too', () => {
    const [field] = create([LEADER, '500 ## $a{sigla} {constructor} {The }'], '$&{yyyy}').fields;
    expect(field.subfields).toEqual([{ code: 'a', value: '$&{yyyy} {constructor} {The }' }]);
  });
});

describe('templateLines', () => {
  it('gives a MARC 21 record a new number and new dates', () => {
    const record = parseRecord([
      LEADER,
      '001 abc1',
      '005 19990101120000.0',
      '008 990101s1998####xr',
      '245 00 $aŘeka',
    ]);
    expect(exported(create(templateLines(record)))).toEqual([
      '001 20240115000509340',
      '005 20240115000509.3',
      '008 240115s1998####xr',
      '245 00 $aŘeka',
    ]);
  });

  it('dates 100 $a anew in UNIMARC, and only there', () => {
    const unimarc = parseRecord(['LDR 00000nam##2200000###450#', '100 ## $a19990101d1998', '200 1# $aŘeka']);
    const marc21 = parseRecord([LEADER, '100 1# $aVzorová, Alena']);
    expect(templateLines(unimarc)[1]).toBe('100 ## $a{yyyymmdd}d1998');
    expect(templateLines(marc21)[1]).toBe('100 1# $aVzorová, Alena');
  });

  it.each(['{sigla}', '{{yyyy}}', 'US$15', '{dollar}', '{lcub}', '{$}', '{The }end #2'])(
    'keeps %s literally',
    (value) => {
      const fields = [
        { kind: 'control', tag: '003', value },
        { kind: 'data', tag: '500', ind1: ' ', ind2: ' ', subfields: [{ code: 'a', value }] },
      ];
      expect(create(templateLines({ ...parseRecord([LEADER]), fields })).fields).toEqual(fields);
    },
  );
});

describe('the built-in templates', () => {
  it('are the fourteen, in their order', () => {
    expect(TEMPLATES.map(({ id }) => id).join(' ')).toBe(
      'book e-book serial article map score sound-recording video old-print ' +
        'person corporate-body topic place unimarc-book',
    );
  });

  describe.each(TEMPLATES)('$id', ({ flavour, label, lines }) => {
    const specification = specifications.find((candidate) => candidate.flavour === flavour);

    it('is labelled in both languages and is detected as its own flavour', () => {
      expect(Object.keys(label).sort()).toEqual(['cs', 'en']);
      expect(detectFlavour(settle(create(lines)).record)).toBe(flavour);
    });

    it('offers only current fields and subfields, and coded values of the right length', () => {
      const { leader, fields } = create(lines);
      const misfits = fields.filter((field) => {
        const definition = specification.fields.get(field.tag);
        if (definition?.deprecated !== false) return true;
        if (field.kind === 'data')
          return field.subfields.some(({ code }) => definition.subfields.get(code)?.deprecated !== false);
        const layout = layoutOf(definition, leader, field.value);
        return layout && layout.length !== field.value.length;
      });
      expect(misfits).toEqual([]);
    });

    it.each(['ABC001', ''])('has no error but its missing title or heading, with the sigla "%s"', (sigla) => {
      const findings = validateRecord(settle(create(lines, sigla)).record, specification);
      const errors = findings.filter(({ severity }) => severity === 'error');
      const missing = { 'marc21-bib': '245', 'unimarc-bib': '200', 'marc21-auth': '100' }[flavour];
      expect(errors.map(({ location }) => location.tag)).toEqual([missing]);
    });
  });

  it('give a book that the union catalogue accepts once it is filled in', async () => {
    const typed = {
      '080a': '821.162.3-31',
      '100a': 'Vzorová, Alena',
      '245a': 'Tichá řeka /',
      '245c': 'Alena Vzorová',
      '264a': 'Brno :',
      '264b': 'Lípa,',
      '264c': '2024',
      '300a': '120 stran',
      '655a': 'monografie',
    };
    const { leader, fields } = create(TEMPLATES[0].lines);
    const type = (tag, subfield) =>
      typed[tag + subfield.code] ? { code: subfield.code, value: typed[tag + subfield.code] } : subfield;
    const filled = fields.map((field) =>
      field.kind === 'data'
        ? { ...field, subfields: field.subfields.map((old) => type(field.tag, old)) }
        : field,
    );
    const specification = await loadSpecification('marc21-bib', { profile: 'skcr' });
    expect(validateRecord(settle({ leader, fields: filled }).record, specification)).toEqual([]);
    expect(validateRecord(settle({ leader, fields }).record, specification).length).toBeGreaterThan(3);
  });
});
