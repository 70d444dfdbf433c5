import { describe, expect, it } from 'vitest';
import { FLAVOURS } from '../record/index.ts';
import { loadSchema, loadSpecification, parseOverlay, toAvram } from './index.ts';
import { loadShortLabels } from './short-labels.ts';

const LANGUAGES = ['cs', 'en'] as const;

describe('short labels', () => {
  it('stand beside the full ones of fields, subfields, positions and codes', async () => {
    const { fields } = await loadSpecification('marc21-bib');
    const dateType = fields.get('008')?.layout?.positions.find(({ start }) => start === 6);
    expect(fields.get('651')).toMatchObject({
      label: { cs: 'Vedlejší věcné záhlaví – geografické jméno' },
      short: { cs: 'Geografické jméno', en: 'Geographic name' },
    });
    expect(fields.get('040')?.subfields?.get('d')?.short).toEqual({ cs: 'Upravil', en: 'Modified by' });
    expect(dateType?.short?.cs).toBe('Typ data');
    expect(dateType?.list?.codes.get('s')?.short?.cs).toBe('Jedno datum');
  });

  it('come from an overlay, and go with a label that it replaces', async () => {
    const own = { '072': { _short: { cs: 'Konspekt', en: 'Conspectus' } }, '651': { label: 'Region' } };
    const overlays = [await parseOverlay(JSON.stringify({ fields: own }))];
    const { fields } = await loadSpecification('marc21-bib', { overlays });
    expect(fields.get('072')?.short).toEqual(own['072']._short);
    expect(fields.get('651')?.short).toBeUndefined();
    expect(toAvram({ fields: own }, 'cs')).toMatchObject({ fields: { '072': { _short: 'Konspekt' } } });
  });

  it.each(LANGUAGES)('in %s each shorten a label that exists', async (language) => {
    const data = JSON.stringify(await Promise.all(FLAVOURS.map((flavour) => loadSchema(flavour))));
    const stray = [...(await loadShortLabels())[language]].filter(
      ([full, short]) =>
        short.length >= full.length || !data.includes(`"${language}":${JSON.stringify(full)}`),
    );
    expect(stray).toEqual([]);
  });

  it.each(FLAVOURS)(
    'of %s keep apart the subfields of a field and the codes of a position',
    async (flavour) => {
      const { fields } = await loadSpecification(flavour);
      const alike = [...fields.values()].flatMap(({ tag, subfields = new Map(), layout, types }) => {
        const layouts = [layout, ...types, ...[...subfields.values()].map((one) => one.layout)];
        const lists = layouts
          .flatMap((one) => one?.positions ?? [])
          .map(({ list }) => list?.codes ?? new Map());
        return [subfields, ...lists].flatMap((siblings) =>
          LANGUAGES.flatMap((language) => {
            const fullOf = new Map<string, string>();
            return [...siblings.values()].flatMap(({ label, short = label, deprecated }) => {
              if (deprecated) return [];
              const other = fullOf.get(short[language]) ?? label[language];
              fullOf.set(short[language], label[language]);
              return other === label[language]
                ? []
                : [`${tag} ${short[language]}: ${other} / ${label[language]}`];
            });
          }),
        );
      });
      expect([...new Set(alike)]).toEqual([]);
    },
  );
});
