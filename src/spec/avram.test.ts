import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { corpus } from '../../e2e/corpus.ts';
import { FLAVOURS, LANGUAGES } from '../record/index.ts';
import { loadSchema, toAvram } from './index.ts';
import { parseOverlay } from './overlay.ts';

describe('toAvram', () => {
  const label = { en: 'Shelf', cs: 'Police' };

  it('gives texts in the language asked for, or in the only one there is', () => {
    const subfields = { a: { label: { en: 'Mark' }, codes: { x: { label }, y: 'Plain' } } };
    expect(toAvram({ title: label, fields: { 991: { label, repeatable: true, subfields } } }, 'cs')).toEqual({
      title: 'Police',
      family: 'marc',
      language: 'cs',
      fields: {
        991: {
          tag: '991',
          label: 'Police',
          repeatable: true,
          indicator1: null,
          indicator2: null,
          subfields: { a: { code: 'a', label: 'Mark', codes: { x: { label: 'Police' }, y: 'Plain' } } },
        },
      },
    });
  });

  it('keeps extension keys only where Avram allows them', () => {
    const types = { books: { _leader: '^.{6}a', positions: { '07-10': { _computed: true } } } };
    const avram = toAvram({ _localTags: '^9', fields: { '008': { _skeleton: '## $a', types } } }, 'en');
    expect(avram).not.toHaveProperty('_localTags');
    expect(avram.fields['008']).toEqual({
      tag: '008',
      _skeleton: '## $a',
      types: { books: { positions: { '07-10': { start: 7, end: 10, _computed: true } } } },
    });
  });

  it('writes what can be loaded again as an overlay', async () => {
    const avram = toAvram(await loadSchema('marc21-auth'), 'cs');
    expect(parseOverlay(JSON.stringify(avram)).fields['909'].label).toBe('Kód provenience');
  });
});

describe.skipIf(!corpus)('the Avram metaschema', () => {
  it.each(FLAVOURS)('accepts %s in both languages', async (flavour) => {
    const { $schema, ...metaschema } = parse(
      readFileSync(join(corpus, '../reference/schemas/avram-metaschema.yaml'), 'utf8'),
    );
    const validate = addFormats(new Ajv({ strict: false })).compile(metaschema);
    const schema = await loadSchema(flavour);
    for (const language of LANGUAGES) {
      validate(toAvram(schema, language));
      expect(validate.errors).toBeNull();
    }
    expect(validate(schema)).toBe(false);
  });
});
