import { describe, expect, it } from 'vitest';
import { workFolder } from '../../../e2e/command.ts';

describe('listek spec', () => {
  it('prints Avram in the language asked for', () => {
    const { listek } = workFolder();
    const [english, czech] = ['en', 'cs'].map((language) =>
      JSON.parse(listek(`spec marc21-bib --lang ${language}`).stdout),
    );
    expect(english.fields[245]).toMatchObject({ repeatable: false, subfields: { a: { label: 'Title' } } });
    expect(czech.fields[245].subfields.a.label).toBe('Název');
  });

  it('merges the profile and an overlay', () => {
    const { listek, read } = workFolder({ ours: JSON.stringify({ fields: { 977: { label: 'Shelf' } } }) });
    expect(JSON.parse(listek('spec marc21-bib --overlay ours').stdout).fields).toMatchObject({
      910: {},
      977: { label: 'Shelf' },
    });
    listek('spec marc21-bib --profile plain -o out');
    expect(JSON.parse(read('out')).fields[910]).toBeUndefined();
  });
});
