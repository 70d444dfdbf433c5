import * as v from 'valibot';
import { checkRecipe } from '../../batch/index.ts';
import { TABLE_FORMATS } from '../../formats/index.ts';
import {
  FLAVOURS,
  InputError,
  LANGUAGES,
  defineMessages,
  faultMessage,
  formatMessage,
} from '../../record/index.ts';
import { PROFILES, parseOverlay } from '../../spec/index.ts';
import type { KeptRecipe, Settings } from './settings.ts';
import { PANES, PANE_SIZE, SIZED_PARTS, THEMES } from './settings.ts';

const messages = defineMessages({
  notJson: {
    en: 'This is not a Lístek settings file: it is not valid JSON ({cause}).',
    cs: 'Toto není soubor s nastavením Lístku: není to platný JSON ({cause}).',
  },
  wrongRecipe: {
    en: 'The settings were not loaded: the recipe “{name}” is faulty. {cause}',
    cs: 'Nastavení nebylo načteno: recept „{name}“ je chybný. {cause}',
  },
  wrongValue: {
    en: 'The settings were not loaded: “{place}” must be {expected}.',
    cs: 'Nastavení nebylo načteno: „{place}“ musí být {expected}.',
  },
});

const VERSION = 1;
const strings = v.array(v.string());

const settingsFile = v.object({
  listekSettings: v.literal(VERSION),
  settings: v.partial(
    v.object({
      language: v.picklist(LANGUAGES),
      theme: v.picklist(THEMES),
      profile: v.picklist(PROFILES.map(({ name }) => name)),
      sigla: v.string(),
      siglaAsked: v.boolean(),
      cataloguer: v.string(),
      disabledRules: strings,
      overlays: v.array(v.object({ name: v.string(), schema: v.unknown() })),
      templates: v.array(
        v.object({
          id: v.string(),
          label: v.object({ cs: v.string(), en: v.string() }),
          flavour: v.picklist([...FLAVOURS, 'marc21-other']),
          lines: v.tupleWithRest([v.pipe(v.string(), v.startsWith('LDR '))], v.string()),
        }),
      ),
      assistance: v.boolean(),
      catalogues: v.record(v.string(), v.boolean()),
      convertTaken: v.boolean(),
      authorityCatalogue: v.string(),
      takeOver: v.boolean(),
      takeRecipe: v.string(),
      recipes: v.array(v.looseObject({ name: v.string() })),
      columns: strings,
      dropSystemFields: v.boolean(),
      tableFormat: v.picklist(TABLE_FORMATS),
      tableColumns: v.record(v.picklist([...FLAVOURS, 'marc21-other']), strings),
      tableMappings: v.array(v.object({ header: strings, paths: strings, template: v.string() })),
      stampTime: v.boolean(),
      stampAgency: v.boolean(),
      stampStatus: v.boolean(),
      foldedPanes: v.array(v.picklist(PANES)),
      paneSizes: v.record(
        v.picklist(SIZED_PARTS),
        v.pipe(v.number(), v.minValue(PANE_SIZE.least), v.maxValue(PANE_SIZE.most)),
      ),
    }),
  ),
});

export function settingsText(settings: Settings): string {
  return `${JSON.stringify({ listekSettings: VERSION, settings }, null, 2)}\n`;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new InputError(messages.notJson({ cause: (error as Error).message }));
  }
}

function keptRecipe(data: { readonly name: string }): KeptRecipe {
  const { name } = data;
  try {
    return { ...checkRecipe(data), name };
  } catch (error) {
    const reason = faultMessage(error);
    const cause = { cs: formatMessage(reason, 'cs'), en: formatMessage(reason, 'en') };
    throw new InputError(messages.wrongRecipe({ name, cause }));
  }
}

/**
 * What the file leaves out stays as in `present`. Its templates, overlays and recipes are added to those present;
 * one of the same name is replaced.
 */
export async function parseSettings(text: string, present: Settings): Promise<Settings> {
  const parsed = v.safeParse(settingsFile, parseJson(text));
  if (!parsed.success) {
    const [issue] = parsed.issues;
    const place = v.getDotPath(issue) ?? 'listekSettings';
    throw new InputError(messages.wrongValue({ place, expected: issue.expected ?? '' }));
  }
  const { overlays = [], templates = [], recipes = [], ...rest } = parsed.output.settings;
  return {
    ...present,
    ...rest,
    overlays: [
      ...present.overlays.filter((old) => !overlays.some(({ name }) => name === old.name)),
      ...(await Promise.all(
        overlays.map(async ({ name, schema }) => ({
          name,
          schema: await parseOverlay(JSON.stringify(schema ?? null)),
        })),
      )),
    ],
    recipes: [
      ...present.recipes.filter((old) => !recipes.some(({ name }) => name === old.name)),
      ...recipes.map(keptRecipe),
    ],
    templates: [
      ...present.templates.filter((old) => !templates.some(({ id }) => id === old.id)),
      ...templates,
    ],
  };
}
