import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { corpus } from '../../e2e/corpus.ts';
import { FLAVOURS, formatPosition, parseField } from '../record/index.ts';
import { CODE_LIST_NAMES, PROFILES, loadSchema, loadSpecification } from './index.ts';
import { parseOverlay } from './overlay.ts';

const files = import.meta.glob(
  ['../../fieldspecs/{marc21,unimarc}-*/*.json', '../../fieldspecs/overlays/*/*/*.json'],
  { eager: true, import: 'default' },
);
const lists = import.meta.glob('../../fieldspecs/codes/*.json', { eager: true, import: 'default' });

const TABLES = ['fields', 'codelists', 'subfields', 'types', 'positions', 'codes', 'flags'];

/** Every field, indicator, subfield, type, position and code of a schema, with its path. */
function partsOf(data, path = '') {
  const tables = TABLES.filter((key) => typeof data[key] === 'object');
  const children = [
    ...tables.flatMap((key) => Object.entries(data[key]).map(([name, part]) => [`${key}.${name}`, part])),
    ...['indicator1', 'indicator2'].filter((key) => data[key]).map((key) => [key, data[key]]),
  ];
  return children.flatMap(([step, part]) => [[path + step, part], ...partsOf(part, `${path}${step}.`)]);
}

const isBilingual = (text) => Boolean(text?.en?.trim() && text?.cs?.trim());
const paths = (parts) => parts.map(([path]) => path);

describe('the files', () => {
  it('all have the shape that an overlay must have, and name only lists that exist', () => {
    const faults = Object.entries(files).flatMap(([path, file]) => {
      // A format's own lists may be in any file of its folder.
      const folder = path.replace(/[^/]+$/, '');
      const siblings = Object.entries(files).filter(([other]) => other.startsWith(folder));
      const data = {
        ...file,
        codelists: Object.assign({}, ...siblings.map(([, { codelists }]) => codelists)),
      };
      try {
        expect(parseOverlay(JSON.stringify(data))).toEqual(data);
        return [];
      } catch (error) {
        return [`${path}: ${error.message}`];
      }
    });
    expect(faults).toEqual([]);
    expect(Object.keys(files).length).toBeGreaterThan(FLAVOURS.length);
  });

  it.each(CODE_LIST_NAMES)('label every code of the list %s in both languages', (name) => {
    const list = lists[`../../fieldspecs/codes/${name}.json`];
    expect(parseOverlay(JSON.stringify({ fields: {}, codelists: { [name]: list } })).codelists[name]).toEqual(
      list,
    );
    expect(isBilingual(list.title)).toBe(true);
    expect(paths(partsOf(list).filter(([, { label }]) => !isBilingual(label)))).toEqual([]);
  });

  it('hold every overlay that a profile names', () => {
    const folders = new Set(Object.keys(files).map((path) => /overlays\/([^/]+)/.exec(path)?.[1]));
    expect(PROFILES.flatMap(({ overlays }) => overlays).filter((name) => !folders.has(name))).toEqual([]);
  });
});

describe.each(FLAVOURS.flatMap((flavour) => ['nkcr', 'plain'].map((profile) => [flavour, profile])))(
  '%s under %s',
  async (flavour, profile) => {
    const schema = await loadSchema(flavour, { profile });
    const { fields } = await loadSpecification(flavour, { profile });
    const parts = partsOf(schema);

    it('has every label and every help text in both languages', () => {
      const lacking = ([, { title, label = title, description }]) =>
        !isBilingual(label) || (description && !isBilingual(description));
      expect(paths(parts.filter(lacking))).toEqual([]);
    });

    it('says of every field and subfield whether it repeats', () => {
      const repeating = parts.filter(([path]) => /^fields\.\w+(\.subfields\..)?$/.test(path));
      expect(paths(repeating.filter(([, { repeatable }]) => typeof repeatable !== 'boolean'))).toEqual([]);
    });

    it('finds the model of every field that borrows its structure', () => {
      const borrowing = Object.entries(schema.fields).filter(([, { _sameAs }]) => _sameAs);
      expect(paths(borrowing.filter(([, { _sameAs }]) => !schema.fields[_sameAs]?.subfields))).toEqual([]);
    });

    it('covers coded values with positions that neither leave a gap nor overlap', () => {
      const faults = [...fields.values()].flatMap(({ tag, layout, types, subfields }) => {
        const ofSubfields = [...(subfields?.values() ?? [])].flatMap((subfield) => subfield.layout ?? []);
        const layouts = [...(types.length > 0 || !layout ? types : [layout]), ...ofSubfields];
        return layouts.flatMap(({ type = '', positions }) =>
          positions
            .filter(({ start }, at) => start !== (positions[at - 1]?.end ?? -1) + 1)
            .map(({ start, end }) => `${tag} ${type}/${formatPosition(start, end)}`),
        );
      });
      expect(faults).toEqual([]);
    });

    it('has help and an example for every 6XX and 9XX field, and for 043, 045, 072 and 080', () => {
      const named = [...fields.values()].filter(({ tag }) => /^([69]\d\d|043|045|072|080)$/.test(tag));
      const bare = named.filter(({ description, examples }) => !description || examples.length === 0);
      expect(bare.map(({ tag }) => tag)).toEqual([]);
      expect(named.length).toBeGreaterThan(15);
    });

    it('has examples and skeletons that fit their own definitions', () => {
      const allows = (indicator, value) => (indicator ? indicator.list.codes.has(value) : value === ' ');
      const fits = ({ tag, indicator1, indicator2, subfields }, line) => {
        const field = parseField(line);
        const opened = field.subfields.findIndex(({ code }) => subfields.get(code)?.embeds);
        const own = field.subfields.slice(0, opened < 0 ? undefined : opened + 1).map(({ code }) => code);
        return (
          field.tag === tag &&
          allows(indicator1, field.ind1) &&
          allows(indicator2, field.ind2) &&
          own.every(
            (code, at) => subfields.has(code) && (subfields.get(code).repeatable || own.indexOf(code) === at),
          )
        );
      };
      const misfits = [...fields.values()]
        .filter(({ subfields, follows }) => subfields && !follows)
        .flatMap((field) =>
          [...field.examples, ...(field.skeleton ? [`${field.tag} ${field.skeleton}`] : [])].filter(
            (line) => !fits(field, line),
          ),
        );
      expect(misfits).toEqual([]);
    });

    it('fills only subfields that the field has when a choice is picked', () => {
      const strays = [...fields.values()].flatMap(({ tag, subfields }) =>
        [...(subfields?.values() ?? [])]
          .flatMap(({ picks }) => Object.keys(picks?.fills ?? {}))
          .filter((code) => !subfields.has(code))
          .map((code) => `${tag} $${code}`),
      );
      expect(strays).toEqual([]);
    });
  },
);

describe.skipIf(!corpus)('against the published schemas', () => {
  const read = (name) => readFileSync(join(corpus, '../reference/schemas', name), 'utf8');
  const ofAvram = (name) =>
    Object.entries(JSON.parse(read(name)).fields).flatMap(([tag, { subfields = {} }]) =>
      Object.keys(subfields).map((code) => [tag, code]),
    );
  // Koha adds local fields and a $9 of its own, and writes @ for the value of a control field.
  const ofKoha = (name) =>
    read(name)
      .split('\n')
      .map((row) => row.split('\t'))
      .filter(([tag, code]) => /^[0-8]{3}$/.test(tag) && /^[a-z0-8]$/.test(code));

  it.each([
    ['marc21-bib', 'marc21-bibliographic.avram.json', ofAvram],
    ['marc21-bib', 'marc21-bibliographic.timathom.avram.json', ofAvram],
    ['marc21-auth', 'marc21-authority.avram.json', ofAvram],
    ['marc21-auth', 'marc21-authority.timathom.avram.json', ofAvram],
    ['unimarc-bib', 'unimarc-bibliographic.avram.json', ofAvram],
    ['unimarc-auth', 'koha-unimarc-authority.tsv', ofKoha],
  ])('%s has at least 97 in 100 of the subfields of %s', async (flavour, name, subfieldsOf) => {
    const { fields } = await loadSpecification(flavour, { profile: 'plain' });
    const published = subfieldsOf(name);
    const present = published.filter(([tag, code]) => fields.get(tag)?.subfields?.has(code));
    console.info(`${name}: ${present.length} of ${published.length} subfields`);
    expect(present.length / published.length).toBeGreaterThanOrEqual(0.97);
  });
});
