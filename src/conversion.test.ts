import { describe, expect, it } from 'vitest';
import { loadConverter, loadCrosswalk } from './convert/index.ts';
import { dataField, formatLocation, marc21Flavour, parseRecord } from './record/index.ts';
import { loadSpecification, profileNamed } from './spec/index.ts';
import { validateRecord } from './validate/index.ts';

const BASE = {
  'unimarc-bib': ['LDR 00000nam##2200000###450#', '100 ## $a20240115d2024    m  y0czey50      ba'],
  'unimarc-auth': ['LDR 00000nx##a2200000###45##', '100 ## $a20240115aczey50      ba0', '200 #1 $aVzor'],
};
const STRUCTURE = /^(?:repeated|undefined)-(?:field|subfield)$|^indicator$/;

const valuesOf = (indicator) => (indicator?.list ? [...indicator.list.codes.keys()] : [' ']);
const copies = ({ repeatable }) => (repeatable ? [1, 2] : [1]);

/** A field with all its subfields, and twice all that may repeat, under each pair of its indicators. */
function fullest(tag, definition) {
  const subfields = (copy) =>
    [...definition.subfields]
      .filter(([code, { deprecated }]) => code !== '1' && !deprecated)
      .flatMap(([code, own]) => copies(own).map((number) => ({ code, value: `${code}${number}${copy}` })));
  return valuesOf(definition.indicator1).flatMap((ind1) =>
    valuesOf(definition.indicator2).map((ind2) =>
      copies(definition).map((copy) => dataField(tag, ind1, ind2, subfields(copy))),
    ),
  );
}

describe.each([
  ['unimarc-bib', 'plain'],
  ['unimarc-bib', 'nkcr'],
  ['unimarc-auth', 'plain'],
  ['unimarc-auth', 'nkcr'],
])('%s under %s', (flavour, profile) => {
  it('gives no error of structure from any field that UNIMARC allows', async () => {
    const convert = await loadConverter(flavour);
    const rows = (await loadCrosswalk(flavour, profileNamed(profile).overlays)).fields;
    const source = await loadSpecification(flavour, { profile });
    const target = await loadSpecification(marc21Flavour(flavour), { profile });
    const base = parseRecord(BASE[flavour]);
    const faults = new Set();
    let tried = 0;
    for (const [tag, definition] of source.fields) {
      // What is copied or kept is the source's own structure.
      if (!definition.subfields || !rows[tag] || (tag >= '900' && [rows[tag]].flat()[0].carry)) continue;
      for (const fields of fullest(tag, definition)) {
        tried++;
        const { record } = convert({ ...base, fields: [...base.fields, ...fields] }, { profile });
        for (const { rule, severity, location } of validateRecord(record, target)) {
          if (severity === 'error' && STRUCTURE.test(rule) && location.tag !== '886')
            faults.add(`${tag}: ${rule} ${formatLocation(location)}`);
        }
      }
    }
    expect(tried).toBeGreaterThan(200);
    expect([...faults]).toEqual([]);
  });
});
