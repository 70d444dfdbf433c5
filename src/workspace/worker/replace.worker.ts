import { expose } from 'comlink';
import type { Replacement } from '../../batch/index.ts';
import { replacer } from '../../batch/index.ts';

// A regular expression cannot be interrupted, so it runs in a worker of its own that can be terminated.

function replaceAll(values: readonly string[], replacement: Replacement): string[] {
  return values.map(replacer(replacement));
}

export type ReplaceAll = typeof replaceAll;

expose(replaceAll);
