import { describe, expect, it } from 'vitest';
import { mergeData, mergeSchemas } from './merge.ts';

describe('mergeData', () => {
  it('merges objects key by key, replaces lists and removes with null', () => {
    const base = { label: { en: 'Note', cs: 'Poznámka' }, examples: ['a', 'b'], pattern: '^x' };
    expect(mergeData(base, { label: { cs: 'Glosa' }, examples: ['c'], pattern: null })).toEqual({
      label: { en: 'Note', cs: 'Glosa' },
      examples: ['c'],
    });
    expect(base.label.cs).toBe('Poznámka');
  });
});

describe('a field with _sameAs', () => {
  const model = {
    label: 'Person',
    indicator1: { codes: { 1: 'Surname' } },
    indicator2: { codes: { 2: 'Analytic' } },
    subfields: { a: { label: 'Name' }, d: { label: 'Dates' } },
  };
  const merged = (fields) => mergeSchemas([{ fields: { 700: model } }, { fields }]).fields;

  it('takes the indicators and subfields of its model as the overlays left them, but not its label', () => {
    const fields = merged({ 700: { subfields: { 7: { label: 'Number' } } }, 975: { _sameAs: '700' } });
    expect(fields[975]).toEqual({ ...fields[700], _sameAs: '700', label: undefined });
    expect(Object.keys(fields[975].subfields)).toEqual(['7', 'a', 'd']);
  });

  it('adds and removes subfields, and replaces an indicator whole', () => {
    const own = { indicator1: null, indicator2: { codes: { 0: 'Source' } }, subfields: { d: null, 9: {} } };
    expect(merged({ 944: { _sameAs: '700', ...own } })[944]).toEqual({
      _sameAs: '700',
      indicator2: { codes: { 0: 'Source' } },
      subfields: { a: { label: 'Name' }, 9: {} },
    });
  });

  it('may name a model that has a model itself', () => {
    expect(merged({ 975: { _sameAs: '700' }, 991: { _sameAs: '975' } })[991].subfields).toEqual(
      model.subfields,
    );
  });

  it('survives a circle of models', () => {
    const fields = merged({ 991: { _sameAs: '992', subfields: { a: {} } }, 992: { _sameAs: '991' } });
    expect(fields[992].subfields).toEqual({ a: {} });
  });
});
