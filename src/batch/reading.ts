import * as v from 'valibot';
import { FLAVOURS, InputError, defineMessages } from '../record/index.ts';
import { PROFILES, findJsonFault } from '../spec/index.ts';
import { CONDITION_KEYS } from './condition.ts';
import { KeyFault, atPlace } from './fault.ts';
import type { Recipe, Step, StepKind } from './recipe.ts';
import { STEP_KINDS } from './recipe.ts';
import { compileGate, compileStep, withSigla } from './steps/index.ts';

const messages = defineMessages({
  json: {
    en: 'The recipe is not valid JSON at line {line}, column {column}.',
    cs: 'Recept není platný JSON: chyba je na řádku {line} ve sloupci {column}.',
  },
  encoding: {
    en: 'Line {line} of the recipe has a damaged letter. Save the file as UTF-8.',
    cs: 'Na řádku {line} receptu je poškozené písmeno. Uložte soubor v kódování UTF-8.',
  },
  notRecipe: {
    en: 'This is no recipe. A recipe is a JSON object whose “steps” is a list of at least one step.',
    cs: 'Toto není recept. Recept je objekt JSON, jehož „steps“ je seznam alespoň jednoho kroku.',
  },
  noKind: {
    en: 'A step is an object with exactly one of the keys {kinds}. This one has: {keys}.',
    cs: 'Krok je objekt s právě jedním z klíčů {kinds}. Tento má: {keys}.',
  },
  unknownKey: { en: 'There is no such key here.', cs: 'Takový klíč sem nepatří.' },
  missingKey: { en: 'This key is missing.', cs: 'Tento klíč chybí.' },
  wrongValue: { en: 'Expected {expected}, not {received}.', cs: 'Očekává se {expected}, nikoli {received}.' },
});

const flag = v.optional(v.boolean());
const text = v.optional(v.union([v.string(), v.strictObject({ cs: v.string(), en: v.string() })]));
const condition = v.strictObject({ ...CONDITION_KEYS, on: v.optional(v.picklist(['record', 'field'])) });
const conditions = v.array(condition);
const common = {
  note: text,
  for: v.optional(v.picklist([...FLAVOURS, 'marc21-other'])),
  // A union would not say which key of a condition is wrong.
  when: v.optional(v.lazy((given) => (Array.isArray(given) ? conditions : condition))),
};
const transfer = { to: v.string(), indicators: v.optional(v.string()), join: flag };

const STEP_KEYS: Readonly<Record<StepKind, v.ObjectEntries>> = {
  replace: { replace: v.string(), find: v.string(), with: v.string(), regex: flag, ignoreCase: flag },
  add: { add: v.string() },
  append: { append: v.string(), value: v.string() },
  delete: { delete: v.string() },
  set: { set: v.string(), to: v.string() },
  copy: { copy: v.string(), ...transfer },
  move: { move: v.string(), ...transfer },
  sort: { sort: v.union([v.literal('fields'), v.literal(true)]) },
  convert: { convert: v.union([v.literal('marc21'), v.literal(true)]) },
  fix: { fix: v.string(), safe: flag },
};

const RECIPE_KEYS = {
  ...common,
  name: text,
  profile: v.optional(v.picklist(PROFILES.map(({ name }) => name))),
  steps: v.array(v.unknown()),
};

function isObject(data: unknown): data is Readonly<Record<string, unknown>> {
  return typeof data === 'object' && data !== null && !Array.isArray(data);
}

function checkKeys(keys: v.ObjectEntries, data: unknown): void {
  const { issues } = v.safeParse(v.strictObject(keys), data);
  // A misspelt key is the cause of a missing one.
  const issue = issues?.find(({ expected }) => expected === 'never') ?? issues?.[0];
  if (!issue) return;
  const { expected, received } = issue;
  const key = (issue.path ?? []).map(({ key }) => (typeof key === 'number' ? key + 1 : key)).join('.');
  if (expected === 'never') throw new KeyFault(key, messages.unknownKey());
  if (received === 'undefined') throw new KeyFault(key, messages.missingKey());
  throw new KeyFault(key, messages.wrongValue({ expected: expected ?? '', received }));
}

function checkStep(data: unknown): void {
  const keys = isObject(data) ? Object.keys(data) : [];
  const [kind, other] = STEP_KINDS.filter((name) => keys.includes(name));
  if (!kind || other)
    throw new InputError(messages.noKind({ kinds: STEP_KINDS.join(', '), keys: keys.join(', ') || '–' }));
  checkKeys({ ...STEP_KEYS[kind], ...common }, data);
  compileStep(withSigla(data as Step));
}

/** Gives the data back as a recipe, or throws an InputError that names the step and the key of its first fault. */
export function checkRecipe(data: unknown): Recipe {
  if (!isObject(data) || !Array.isArray(data.steps) || data.steps.length === 0)
    throw new InputError(messages.notRecipe());
  atPlace(undefined, () => checkKeys(RECIPE_KEYS, data));
  const recipe = data as unknown as Recipe;
  atPlace(undefined, () => compileGate(recipe, []));
  recipe.steps.forEach((step, at) => atPlace(at, () => checkStep(step)));
  return recipe;
}

/** Reads the text of a recipe's file. Throws as `checkRecipe` does, and names the line of bad JSON. */
export function parseRecipe(content: string): Recipe {
  const json = content.replace(/^\uFEFF/, '');
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch {
    throw new InputError(messages.json({ ...findJsonFault(json) }));
  }
  return checkRecipe(data);
}

/** Reads the bytes of a recipe's file. Another encoding than UTF-8 would write damaged letters into records. */
export function readRecipe(bytes: Uint8Array): Recipe {
  const content = new TextDecoder().decode(bytes);
  const damaged = content.indexOf('\uFFFD');
  if (damaged < 0 || !content.trimStart().startsWith('{')) return parseRecipe(content);
  throw new InputError(messages.encoding({ line: content.slice(0, damaged).split('\n').length }));
}
