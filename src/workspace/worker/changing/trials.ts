import type { Remote } from 'comlink';
import { wrap } from 'comlink';
import type { Trial, TrialRunner } from '../../../batch/index.ts';
import { TRIAL_SECONDS } from '../../../batch/index.ts';

const NO_TRIAL: Trial = { expression: /^/, values: [] };

/**
 * Gives `work` a runner for `passTrials` that tries a user's expressions in a second worker. That worker
 * starts with the first trial, and ends with the work or when `signal` cancels it.
 */
export async function withTrials<Result>(
  signal: AbortSignal | undefined,
  work: (runTrial: TrialRunner) => Promise<Result>,
): Promise<Result> {
  let worker: Worker | undefined;
  let remote: Remote<(trial: Trial) => void> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let fail = (_reason: unknown): void => undefined;
  const cancel = (): void => fail(signal?.reason);
  signal?.addEventListener('abort', cancel);
  const runTrial = (trial: Trial): Promise<boolean> =>
    new Promise<boolean>((resolve, reject) => {
      signal?.throwIfAborted();
      fail = reject;
      worker ??= new Worker(new URL('../expression.worker.ts', import.meta.url), { type: 'module' });
      worker.onerror = (): void => reject(new Error('The worker for regular expressions did not start.'));
      const tryExpression = (remote ??= wrap<(trial: Trial) => void>(worker));
      // The clock starts once the worker answers, so that a slow download is not blamed on the expression.
      tryExpression(NO_TRIAL)
        .then(() => {
          timer = setTimeout(() => resolve(false), TRIAL_SECONDS * 1000);
          return tryExpression(trial);
        })
        .then(() => resolve(true), reject);
    }).finally(() => clearTimeout(timer));
  try {
    return await work(runTrial);
  } finally {
    signal?.removeEventListener('abort', cancel);
    worker?.terminate();
  }
}
