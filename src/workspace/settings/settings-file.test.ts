import { expect, test } from 'vitest';
import { InputError } from '../../record/index.ts';
import { BOOK_LEADER } from '../../record/records.test-data.ts';
import type { Template } from '../../spec/index.ts';
import { parseOverlay } from '../../spec/overlay.ts';
import { parseSettings, settingsText } from './settings-file.ts';
import type { Settings } from './settings.ts';
import { DEFAULT_SETTINGS } from './settings.ts';

function template(id: string, name: string): Template {
  return { id, label: { cs: name, en: name }, flavour: 'marc21-bib', lines: [BOOK_LEADER, '245 10 $a'] };
}

const local = { fields: { 987: { label: 'Dárce', subfields: { a: { label: 'Jméno' } } } } };
const mine: Settings = {
  language: 'cs',
  theme: 'dark',
  profile: 'skcr',
  sigla: 'ABA001',
  cataloguer: 'av',
  disabledRules: ['udc'],
  overlays: [{ name: 'local.json', schema: parseOverlay(JSON.stringify(local)) }],
  templates: [template('a', 'Kniha'), template('b', 'Mapa')],
  columns: ['650$a'],
  dropSystemFields: true,
  tableFormat: 'csv',
  tableColumns: { 'marc21-bib': ['001', '245$a'] },
  tableMappings: [{ header: ['Kniha', 'Police'], paths: ['245$a', '910$b'], template: 'book' }],
  convertTaken: false,
  takeOver: true,
  takeRecipe: 'Dar',
  recipes: [{ name: 'Dar', steps: [{ add: '500 ## $aDar' }] }],
  assistance: false,
  stampTime: false,
  stampAgency: true,
  stampStatus: true,
  foldedPanes: ['preview'],
  paneSizes: { list: 25 },
};

const fileOf = (settings: unknown): string => JSON.stringify({ listekSettings: 1, settings });

test('exported settings come back whole, also when saved again by Windows', async () => {
  expect(await parseSettings(settingsText(mine), DEFAULT_SETTINGS)).toEqual(mine);
  expect(
    await parseSettings(`\uFEFF${settingsText(mine).replaceAll('\n', '\r\n')}`, DEFAULT_SETTINGS),
  ).toEqual(mine);
});

test('a file of templates adds them, and leaves the other settings', async () => {
  const templates = [template('b', 'Atlas'), template('c', 'Noty')];
  expect(await parseSettings(fileOf({ templates }), mine)).toEqual({
    ...mine,
    templates: [mine.templates[0], ...templates],
  });
});

test.each([
  ['', 'not valid JSON'],
  [settingsText(mine).slice(0, 90), 'not valid JSON'],
  ['null', '“listekSettings”'],
  ['{"listekSettings":2,"settings":{}}', '“listekSettings” must be 1'],
  [fileOf({ profile: 'loc' }), '“settings.profile”'],
  [fileOf({ recipes: [{ name: 'Dar', steps: [{ add: '500' }] }] }), 'recipe “Dar” is faulty. Step 1, “add”'],
  [fileOf({ sigla: 1 }), '“settings.sigla”'],
  [
    fileOf({ templates: [{ ...template('a', 'A'), lines: ['245 10 $a'] }] }),
    '“settings.templates.0.lines.0”',
  ],
  [fileOf({ overlays: [{ name: 'x', schema: { fields: { 987: { repeatable: 'yes' } } } }] }), 'repeatable'],
])('a faulty file is refused with the place of its fault (%#)', async (text, place) => {
  await expect(parseSettings(text, mine)).rejects.toThrow(InputError);
  await expect(parseSettings(text, mine)).rejects.toThrow(place);
});

test('settings without panes load, and a pane of an impossible size is refused', async () => {
  expect(await parseSettings(fileOf({ sigla: 'X' }), DEFAULT_SETTINGS)).toEqual({
    ...DEFAULT_SETTINGS,
    sigla: 'X',
  });
  await expect(parseSettings(fileOf({ paneSizes: { list: 300 } }), mine)).rejects.toThrow('paneSizes.list');
});
