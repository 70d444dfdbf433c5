import { LEADER_TAG } from '../record/index.ts';
import { afterStep } from './bulk.ts';
import { showRecord } from './current.ts';
import { desk } from './desk-client.ts';
import { putState } from './editing.ts';
import { insertSource, removeSource } from './opening.ts';
import type { Step } from './store.ts';
import { getState, goTo, setState } from './store.ts';

/** Resolves to the step as it has to be kept for the way back. */
async function replay(step: Step, forward: boolean): Promise<Step> {
  if (step.kind === 'many') {
    await desk().swap(step.step);
    await afterStep(step.step);
  } else if (step.kind === 'source') {
    const source = getState().sources.find(({ id }) => id === step.source.id) ?? step.source;
    await (forward ? insertSource(source) : removeSource(source.id));
    return { ...step, source };
  } else {
    if (getState().current?.id !== step.id) await showRecord(step.id);
    if (getState().current?.id !== step.id) return step;
    putState(forward ? step.after : step.before);
    goTo(step.cursors[forward ? 1 : 0] ?? { tag: LEADER_TAG });
  }
  return step;
}

let travelling: Promise<unknown> = Promise.resolve();

/** Steps are taken one after another, however fast the key repeats. */
function travel(from: 'past' | 'future', to: 'past' | 'future'): Promise<void> {
  const trip = travelling.then(async () => {
    const step = getState()[from].at(-1);
    if (!step) return;
    setState((state) => ({ [from]: state[from].slice(0, -1), notice: undefined }));
    const kept = await replay(step, to === 'past');
    setState((state) => ({ [to]: [...state[to], kept] }));
  });
  travelling = trip.catch(() => undefined);
  return trip;
}

export function undo(): Promise<void> {
  return travel('past', 'future');
}

export function redo(): Promise<void> {
  return travel('future', 'past');
}
