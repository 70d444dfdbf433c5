import { Script, createContext } from 'node:vm';
import type { Trial } from '../../batch/index.ts';
import { TRIAL_SECONDS, tryExpression } from '../../batch/index.ts';
import { errorCode } from '../streams/index.ts';

let place: { readonly script: Script; readonly context: { attempt?: () => void } } | undefined;

/** Tries a user's regular expression as a script, since a script's time limit is all that can interrupt one. */
export function runTrial(trial: Trial): boolean {
  place ??= { script: new Script('attempt()'), context: createContext({}) };
  place.context.attempt = (): void => tryExpression(trial);
  try {
    place.script.runInContext(place.context, { timeout: TRIAL_SECONDS * 1000 });
    return true;
  } catch (error) {
    if (errorCode(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
    throw error;
  }
}
