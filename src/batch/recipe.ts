import type { Flavour, Label, Language } from '../record/index.ts';
import type { Condition } from './condition.ts';

// A recipe is the plain data of its file. docs/recipes.md describes each key.

export interface StepCondition extends Condition {
  /** Whether it is asked of the record, or of each field that the step would change. See `defaultScope`. */
  readonly on?: 'record' | 'field';
}

/** Which records a recipe or a step is for. All the conditions of a list must hold. */
export interface Restriction {
  readonly for?: Flavour;
  readonly when?: StepCondition | readonly StepCondition[];
}

export interface Transfer {
  readonly to: string;
  /** Of a field that the step makes; `#` is a blank. */
  readonly indicators?: string;
  /** Puts subfields into a field that is there, rather than into a new one. */
  readonly join?: boolean;
}

/** The keys of each kind of step. The first names the kind. */
export interface StepKinds {
  replace: {
    readonly replace: string;
    readonly find: string;
    readonly with: string;
    readonly regex?: boolean;
    readonly ignoreCase?: boolean;
  };
  add: { readonly add: string };
  append: { readonly append: string; readonly value: string };
  delete: { readonly delete: string };
  set: { readonly set: string; readonly to: string };
  copy: { readonly copy: string } & Transfer;
  move: { readonly move: string } & Transfer;
  sort: { readonly sort: 'fields' | true };
  convert: { readonly convert: 'marc21' | true };
  fix: { readonly fix: string; readonly safe?: boolean };
}

export type StepKind = keyof StepKinds;
export type Step = StepKinds[StepKind] & Restriction & { readonly note?: string | Label };

export interface Recipe extends Restriction {
  readonly name?: string | Label;
  readonly note?: string | Label;
  /** The profile of its fixes and conversions, whichever the user works in. */
  readonly profile?: string;
  readonly steps: readonly Step[];
}

export const STEP_KINDS = [
  'replace',
  'add',
  'append',
  'delete',
  'set',
  'copy',
  'move',
  'sort',
  'convert',
  'fix',
] as const satisfies readonly StepKind[];

/** In a value, it stands for the sigla of the library that runs the recipe. */
export const SIGLA_SLOT = '{sigla}';
/** As the rule of a `fix` step: every safe fix. */
export const SAFE_FIXES = 'safe';

export function kindOfStep(step: Step): StepKind {
  return STEP_KINDS.find((kind) => kind in step) as StepKind;
}

/** The value of the key that names the step's kind: mostly the path that it works on. */
export function objectOfStep(step: Step): string {
  return String(Reflect.get(step, kindOfStep(step)));
}

export function conditionsOf({ when = [] }: Restriction): readonly StepCondition[] {
  return 'path' in when ? [when] : when;
}

/** A name or a note, which a shipped recipe has in both languages. */
export function textIn(text: string | Label | undefined, language: Language): string {
  return typeof text === 'object' ? text[language] : (text ?? '');
}

/** The content of a recipe's file: a step a line, so that it is easy to read and to compare. */
export function recipeText({ steps, ...head }: Recipe): string {
  const keys = Object.entries(head).flatMap(([key, value]) =>
    value === undefined ? [] : `  "${key}": ${JSON.stringify(value)},\n`,
  );
  const lines = steps.map((step) => `    ${JSON.stringify(step)}`);
  return `{\n${keys.join('')}  "steps": [\n${lines.join(',\n')}\n  ]\n}\n`;
}
