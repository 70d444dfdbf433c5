import { describe, expect, it } from 'vitest';
import { marc21Flavour } from '../../record/index.ts';
import { codeAt, loadSpecification, profileNamed } from '../../spec/index.ts';
import { loadCrosswalk } from '../index.ts';

const list = (rows) => [rows].flat();

describe.each([
  ['unimarc-bib', 'plain'],
  ['unimarc-bib', 'nkcr'],
  ['unimarc-auth', 'plain'],
  ['unimarc-auth', 'nkcr'],
])('the rows for %s under %s', async (flavour, profile) => {
  const crosswalk = await loadCrosswalk(flavour, profileNamed(profile).overlays);
  const source = await loadSpecification(flavour, { profile });
  const target = await loadSpecification(marc21Flavour(flavour), { profile });

  it('lead only to fields, indicators and subfields that MARC 21 has', () => {
    const faults = [];
    const check = (tag, row, rows) => {
      const definition = target.fields.get(row.to);
      if (!definition) return target.localTags.test(row.to) || faults.push(`${tag} to ${row.to}`);
      // A name decides the tag of a name and title.
      if (!definition.subfields || row.carry || ['nameTitle', 'seriesEntry'].includes(row.handler)) return;
      for (const number of [1, 2]) {
        const given = row[`ind${number}`] ?? (row.handler ? undefined : ' ');
        const values = typeof given === 'object' ? [...Object.values(given.map), given.else] : [given];
        const codes = definition[`indicator${number}`]?.list?.codes;
        for (const value of values.filter((value) => value?.length === 1)) {
          if (codes ? !codes.has(value) : value !== ' ')
            faults.push(`${tag} to ${row.to} ind${number} "${value}"`);
        }
      }
      for (const [code, own] of Object.entries(rows)) {
        // Sets are shared, so they name subfields that not every source field has.
        if (code.length === 1 && source.fields.get(tag)?.subfields?.has(code) === false) continue;
        const { to, field } = typeof own === 'string' ? { to: own } : own;
        if (field) check(tag, field, { [code]: to });
        else if (to && !definition.subfields.has(row.recode?.[to] ?? to))
          faults.push(`${tag} $${code} to ${row.to} $${to}`);
      }
    };
    for (const [tag, rows] of Object.entries(crosswalk.fields)) {
      for (const row of list(rows).filter(({ to }) => to)) {
        check(
          tag,
          row,
          Object.assign(
            {},
            ...(row.use ?? []).map((name) => crosswalk.sets[name]),
            row.subfields,
            row.anywhere,
          ),
        );
      }
    }
    expect(faults).toEqual([]);
  });

  it('write only codes that their positions allow', () => {
    const faults = [];
    let checked = 0;
    for (const [tag, rows] of Object.entries(crosswalk.coded)) {
      for (const row of list(rows)) {
        for (const { to, codes, layouts } of Object.values(row.subfields).flat()) {
          const [, field, start] = /^(...)\/(\d\d)/.exec(to) ?? [];
          if (!field || !codes) continue;
          const { types, layout } = target.fields.get(field);
          const leaders = {
            books: 'am',
            continuing: 'as',
            maps: 'em',
            music: 'jm',
            visual: 'gm',
            computer: 'mm',
          };
          const applicable =
            field === '007'
              ? [types.find(({ valuePattern }) => valuePattern.test(row.physical))]
              : (layouts ?? [row.material]).map(
                  (name) =>
                    types.find(({ leaderPattern }) => leaderPattern.test(`00000n${leaders[name]}`)) ?? layout,
                );
          for (const position of applicable.map(({ positions }) =>
            positions.find((own) => own.start === Number(start)),
          )) {
            for (const value of Object.values(crosswalk.codes[codes])) {
              if (!position?.list || value === '|' || value.length !== position.unit) continue;
              checked++;
              if (!codeAt(position, value)) faults.push(`${tag} to ${to} "${value}"`);
            }
          }
        }
      }
    }
    expect(checked).toBeGreaterThan(30);
    expect(faults).toEqual([]);
  });
});
