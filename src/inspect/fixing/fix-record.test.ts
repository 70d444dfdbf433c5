import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { formatRecord } from '../../record/index.ts';
import { fixRecord } from '../index.ts';
import { RULE_GROUPS, validateRecord } from '../../validate/index.ts';
import { brokenPromises, sampleRecord, specificationFor } from '../../validate/samples.test-data.ts';

const cases = RULE_GROUPS.flatMap((group) =>
  Object.values(
    parse(readFileSync(new URL(`../../validate/rules/${group}/cases.yaml`, import.meta.url), 'utf8')),
  ).flat(),
);

describe('fixRecord', async () => {
  const specification = await specificationFor('marc21-bib');
  const fixed = (lines, options) =>
    formatRecord(fixRecord(sampleRecord('marc21-bib', lines), specification, options).record).slice(3);

  it('applies several safe fixes to one field, and none that needs judgement', () => {
    expect(fixed(['020 ## $a9788072790891', '264 #1 $aBrno $bLípa$b$c2024'])).toEqual([
      '020 ## $a9788072790891',
      '245 00 $aTichá řeka',
      '264 #1 $aBrno :$bLípa,$c2024',
    ]);
  });

  it('fixes all findings of one rule and leaves the rest', () => {
    const lines = [
      '500 ## $aText ',
      '504 ## $aObsahuje rejstřík',
      '504 ## $aBibliografie',
      '504 ## $aObsahuje rejstříky',
    ];
    expect(fixed(lines, { rule: 'index-note' }).slice(1)).toEqual([
      '500 ## $aText ',
      '500 ## $aObsahuje rejstřík',
      '500 ## $aObsahuje rejstříky',
      '504 ## $aBibliografie',
    ]);
  });

  it('leaves alone what a rule that is switched off would fix', () => {
    expect(fixed(['500 ## $aText '], { disabled: ['stray-space'] })).toContain('500 ## $aText ');
    expect(fixed(['500 ## $aText '])).toContain('500 ## $aText');
  });
});

describe.each(['marc21-bib', 'marc21-auth', 'unimarc-bib', 'unimarc-auth'])('a record of %s', (flavour) => {
  const own = cases.filter((given) => (given.flavour ?? 'marc21-bib') === flavour && given.record);
  const lines = own.flatMap(({ record }) => record).filter((line) => !line.startsWith('LDR'));
  const faults = fc.uniqueArray(fc.constantFrom(...lines), {
    maxLength: 8,
    selector: (line) => line.slice(0, 3),
  });
  const profile = fc.constantFrom('nkcr', 'skcr', 'plain');
  const settings = { seed: 6, numRuns: flavour === 'marc21-bib' ? 1500 : 300 };

  it('with any mix of faults has fixes that remove their finding, add no error and settle', async () => {
    const property = fc.asyncProperty(faults, profile, async (chosen, name) => {
      expect(brokenPromises(sampleRecord(flavour, chosen), await specificationFor(flavour, name))).toEqual(
        [],
      );
    });
    await fc.assert(property, settings);
  });

  it('with any slip of the hand has findings at places that exist, and safe fixes that settle', async () => {
    const slip = fc.tuple(
      fc.nat(200),
      fc.nat(2),
      fc.constantFrom('', ' ', ...'#|-.:;(["xA09\u030c\xa0\x1bÅ'),
    );
    const property = fc.asyncProperty(
      faults,
      fc.array(slip, { minLength: 1 }),
      profile,
      async (chosen, slips, name) => {
        let turn = 0;
        const mistype = (text) => {
          const [at, length, sign] = slips[turn++ % slips.length];
          const start = at % (text.length + 1);
          return at % 3 ? text : text.slice(0, start) + sign + text.slice(start + length);
        };
        const { leader, fields } = sampleRecord(flavour, chosen);
        const record = {
          leader: mistype(leader),
          fields: fields.map((field) =>
            field.kind === 'control'
              ? { ...field, value: mistype(field.value) }
              : {
                  ...field,
                  subfields: field.subfields.map(({ code, value }) => ({ code, value: mistype(value) })),
                },
          ),
        };
        const specification = await specificationFor(flavour, name);
        for (const { location } of validateRecord(record, specification)) {
          const field = record.fields[location.field];
          if (location.field !== undefined) expect(field.tag).toBe(location.tag);
          if (location.subfield !== undefined)
            expect(field.subfields[location.subfield].code).toBe(location.code);
        }
        expect(fixRecord(fixRecord(record, specification).record, specification).edits).toEqual([]);
      },
    );
    await fc.assert(property, settings);
  });
});
