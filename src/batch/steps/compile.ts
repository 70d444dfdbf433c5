import type { Message } from '../../record/index.ts';
import { InputError, defineMessages } from '../../record/index.ts';
import { KeyFault } from '../fault.ts';
import { ANY_TAG, parsePath } from '../path.ts';
import type { Restriction, Step, StepCondition } from '../recipe.ts';
import { SIGLA_SLOT, kindOfStep, objectOfStep } from '../recipe.ts';
import type { Action } from './action.ts';
import { adding, appending } from './adding.ts';
import { deleting } from './deleting.ts';
import type { Gate } from './gate.ts';
import { compileGate, scopeOf } from './gate.ts';
import { replacing } from './replacing.ts';
import { setting } from './setting.ts';
import { transferring } from './transferring.ts';
import { CONVERTING, SORTING, fixing } from './whole-record.ts';

const messages = defineMessages({
  control: {
    en: 'A record cannot hold a line break, a tab or another control character.',
    cs: 'Záznam nemůže obsahovat konec řádku, tabulátor ani jiný řídicí znak.',
  },
});

/** The keys whose text is written into records. */
const WRITTEN_KEYS = ['add', 'value', 'to', 'with'];
/** Stands for the sigla while a step is only being checked. */
const ANY_SIGLA = 'ABA001';

export interface CompiledStep {
  readonly action: Action;
  readonly gate: Gate;
}

export function usesSigla(step: Step | Restriction): boolean {
  return JSON.stringify({ ...step, note: undefined }).includes(SIGLA_SLOT);
}

export function withSigla<Part extends Restriction>(part: Part, sigla = ANY_SIGLA): Part {
  const fill = (_key: string, value: unknown): unknown =>
    typeof value === 'string' ? value.replaceAll(SIGLA_SLOT, () => sigla) : value;
  return JSON.parse(JSON.stringify(part), fill) as Part;
}

function actionOf(step: Step, offers: boolean): Action {
  if ('replace' in step) return replacing(step);
  if ('add' in step) return adding(step, offers);
  if ('append' in step) return appending(step);
  if ('delete' in step) return deleting(step);
  if ('set' in step) return setting(step);
  if ('copy' in step) return transferring('copy', step.copy, step);
  if ('move' in step) return transferring('move', step.move, step);
  if ('fix' in step) return fixing(step);
  return 'sort' in step ? SORTING : CONVERTING;
}

/** Throws a KeyFault for a value that makes no sense. */
export function compileStep(step: Step, offers = false): CompiledStep {
  for (const [key, value] of Object.entries(step)) {
    if (WRITTEN_KEYS.includes(key) && /[\0-\x1f]/.test(String(value)))
      throw new KeyFault(key, messages.control());
  }
  const action = actionOf(step, offers);
  return { action, gate: compileGate(step, action.tags) };
}

/** What is wrong with a step that is being typed, without its place. */
export function stepFault(step: Step): Message | undefined {
  try {
    compileStep(withSigla(step));
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.reason;
    throw error;
  }
}

/** What a condition of this step is asked of unless it says so itself; undefined if it can only be the record. */
export function defaultScope(step: Step, { path }: StepCondition): 'record' | 'field' | undefined {
  const kind = kindOfStep(step);
  const place = objectOfStep(step);
  if (['add', 'sort', 'convert', 'fix'].includes(kind) || /^\s*LDR/i.test(place)) return undefined;
  return scopeOf(
    { path },
    place.split(',').map((text) => parsePath(text)?.tag ?? ANY_TAG),
  );
}
