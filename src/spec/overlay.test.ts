import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { corpus } from '../../e2e/corpus.ts';
import { InputError, formatMessage } from '../record/index.ts';
import { compileSchema } from './compile.ts';
import { loadSpecification, profileNamed } from './index.ts';
import { mergeSchemas } from './merge.ts';
import { parseOverlay } from './overlay.ts';

const parse = (schema) => parseOverlay(JSON.stringify(schema));
const load = (schema, flavour = 'marc21-bib') => loadSpecification(flavour, { overlays: [parse(schema)] });

function refusal(text) {
  try {
    parseOverlay(text);
  } catch (error) {
    if (error instanceof InputError) return error.reason;
    throw error;
  }
  throw new Error('The overlay was accepted.');
}

describe('an ordinary Avram schema', () => {
  const shelf = {
    $schema: 'https://format.gbv.de/schema/avram/schema.json',
    title: 'Our fields',
    family: 'marc',
    fields: {
      991: {
        tag: '991',
        label: 'Shelf',
        url: 'https://example.org/991',
        repeatable: true,
        indicator1: { label: 'Floor', codes: { '#': 'Unknown', '1-3': { code: '1-3', label: 'Upstairs' } } },
        indicator2: null,
        subfields: { a: { code: 'a', label: 'Mark', required: true }, b: { label: { cs: 'Police' } } },
        _ours: 1,
      },
    },
  };

  it('adds a field with its indicators and subfields', async () => {
    const specification = await load(shelf);
    const field = specification.fields.get('991');
    expect(field).toMatchObject({
      label: { cs: 'Shelf', en: 'Shelf' },
      repeatable: true,
      indicator2: undefined,
    });
    expect([...field.indicator1.list.codes.keys()]).toEqual([' ', '1', '2', '3']);
    expect(field.subfields.get('a')).toMatchObject({ required: true, repeatable: false });
    expect(field.subfields.get('b').label).toEqual({ cs: 'Police', en: 'Police' });
    expect(specification.title.en).not.toBe('Our fields');
  });

  it('may start with a byte order mark', () => {
    expect(parseOverlay(`\ufeff${JSON.stringify(shelf)}`)).toEqual(parse(shelf));
  });

  it('may call the leader LEADER and write positions without zeros', () => {
    const positions = { '5-5': { start: 5, end: 5, codes: { '#': 'Blank' } }, '7-10': {} };
    expect(parse({ fields: { LEADER: { positions } } })).toEqual({
      fields: { LDR: { positions: { '05': { codes: { ' ': 'Blank' } }, '07-10': {} } } },
    });
  });

  it('keeps # in the values of a subfield', () => {
    const fields = { 991: { subfields: { a: { codes: { 'C#': 'C sharp' } } } } };
    expect(parse({ fields })).toEqual({ fields });
  });

  it('leaves a value unchecked when its list is kept elsewhere or is empty', async () => {
    const subfields = { a: { codes: 'https://example.org/codes' }, b: { codes: 'rooms' } };
    const specification = await load({
      fields: { 991: { subfields } },
      codelists: { rooms: { title: 'Rooms' } },
    });
    const lists = [...specification.fields.get('991').subfields.values()].map(({ list }) => list);
    expect(lists).toEqual([undefined, undefined]);
  });

  it.skipIf(!corpus).each(['marc21-bibliographic', 'marc21-authority', 'unimarc-bibliographic'])(
    'loads whole, as the published %s does',
    async (name) => {
      const text = readFileSync(join(corpus, `../reference/schemas/${name}.avram.json`), 'utf8');
      const overlay = parseOverlay(text);
      expect(Object.keys(overlay.fields)).toHaveLength(Object.keys(JSON.parse(text).fields).length);
      expect((await loadSpecification('marc21-bib', { overlays: [overlay] })).fields.has('LDR')).toBe(true);
    },
  );
});

describe("Lístek's extensions", () => {
  it('apply an overlay to the flavour it names, and to no other', async () => {
    const overlay = { _flavour: 'unimarc-bib', fields: { 987: { label: 'Gift' } } };
    expect((await load(overlay, 'unimarc-bib')).fields.has('987')).toBe(true);
    expect((await load(overlay)).fields.has('987')).toBe(false);
  });

  it('offer built-in lists and the overlay’s own', async () => {
    const { fields } = await load({
      fields: { 991: { subfields: { a: { codes: 'languages' }, b: { codes: 'rooms', _binding: 'open' } } } },
      codelists: { rooms: { codes: { st: { label: { en: 'Reading room', cs: 'Studovna' } } } } },
    });
    const { subfields } = fields.get('991');
    expect(subfields.get('a').list.codes.has('cze')).toBe(true);
    expect(subfields.get('b').list.codes.get('st').label.cs).toBe('Studovna');
  });

  it('remove with null, even what was never there', async () => {
    const { fields } = await load({
      fields: { 998: null, 910: { subfields: { k: null } }, 991: { subfields: { a: {}, b: null } } },
    });
    expect(fields.has('998')).toBe(false);
    expect(fields.get('910').subfields.has('k')).toBe(false);
    expect([...fields.get('991').subfields.keys()]).toEqual(['a']);
  });
});

describe('a faulty overlay', () => {
  const field = (data) => ({ fields: { 991: data } });
  const subfield = (data) => field({ subfields: { a: data } });

  it.each([
    [subfield({ repeatable: 'yes' }), 'boolean', 'fields.991.subfields.a.repeatable'],
    [subfield({ repeatible: true }), 'key', 'fields.991.subfields.a.repeatible'],
    [subfield({ pattern: '[a-' }), 'pattern', 'fields.991.subfields.a.pattern'],
    [subfield({ codes: 'langauges' }), 'list', 'fields.991.subfields.a.codes'],
    [subfield({ codes: ['x'] }), 'object', 'fields.991.subfields.a.codes'],
    [subfield({ _binding: 'loose' }), 'choice', 'fields.991.subfields.a._binding'],
    [subfield({ _picks: { list: 'languages' } }), 'pick', 'fields.991.subfields.a._picks.fills'],
    [subfield({ positions: { '09-02': {} } }), 'position', 'fields.991.subfields.a.positions.09-02'],
    [subfield({ _minLength: -1 }), 'length', 'fields.991.subfields.a._minLength'],
    [field({ subfields: { $a: {} } }), 'code', 'fields.991.subfields.$a'],
    [field({ subfields: [] }), 'object', 'fields.991.subfields'],
    [field({ label: 7 }), 'text', 'fields.991.label'],
    [field({ label: {} }), 'text', 'fields.991.label'],
    [field({ label: { cs: 7 } }), 'string', 'fields.991.label.cs'],
    [field({ examples: 'x' }), 'strings', 'fields.991.examples'],
    [field({ indicator1: { codes: { 10: 'Ten' } } }), 'indicator', 'fields.991.indicator1.codes.10'],
    [field({ _skeleton: '$a' }), 'skeleton', 'fields.991._skeleton'],
    [{ fields: { 99: {} } }, 'tag', 'fields.99'],
    [{ fields: {}, _flavour: 'marc21' }, 'choice', '_flavour'],
  ])('%j is refused with its place, in both languages', (schema, key, path) => {
    const reason = refusal(JSON.stringify(schema));
    expect(reason.key).toBe(key);
    expect(formatMessage(reason, 'en')).toContain(`Overlay, ${path}:`);
    expect(formatMessage(reason, 'cs')).toContain(`Místní definice, ${path}:`);
  });

  it('is told which flavours there are', () => {
    expect(formatMessage(refusal('{"fields":{},"_flavour":"dc"}'), 'en')).toBe(
      'Overlay, _flavour: "dc" is not one of marc21-bib, marc21-auth, unimarc-bib, unimarc-auth.',
    );
  });

  it.each(['[]', 'null', '{}', '{"fields":[]}'])('%s is refused as no schema at all', (text) => {
    expect(refusal(text).key).toBe('schema');
  });

  it.each([
    ['', 1, 1],
    ['{\n  "fields": {\n    "991": {},\n  }\n}', 4, 3],
    ['{\r\n  "fields": {}\r\n  "title": "x"\r\n}', 3, 3],
    ['{ "title": "Naše pole\n}', 1, 22],
    ['{ "pattern": "\\d" }', 1, 15],
    ["{ 'fields': {} }", 1, 3],
    ['{ "fields": { "991": { "repeatable": True } } }', 1, 38],
    ['{ "a": [1, 2.5e3, [], null }', 1, 28],
    ['{ "fields": {} } }', 1, 18],
    ['{ "fields": {', 1, 14],
  ])('broken JSON %j is refused at line %i, column %i', (text, line, column) => {
    expect(refusal(text)).toMatchObject({ key: 'json', values: { line, column } });
  });

  it('is either refused clearly or loads, whatever stands in it', () => {
    const keys = [
      'label',
      'codes',
      'flags',
      'positions',
      'subfields',
      'indicator1',
      'types',
      '_picks',
      '_sameAs',
    ];
    const key = fc.constantFrom(...keys, 'a', '00', '991');
    const { node } = fc.letrec((tie) => ({
      node: fc.oneof(
        { maxDepth: 5 },
        fc.constantFrom(null, true, 1, '', '991', 'languages', []),
        fc.dictionary(key, tie('node'), { maxKeys: 2 }),
      ),
    }));
    const compile = (data) => compileSchema(mergeSchemas([parse(field(data))]), 'marc21-bib', profileNamed());
    const property = fc.property(fc.dictionary(key, node, { maxKeys: 2 }), (data) => {
      try {
        return compile(data).fields.has('991');
      } catch (error) {
        return error instanceof InputError;
      }
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });
});
