import { wrap } from 'comlink';
import type { MarcRecord } from '../../record/index.ts';
import { applyEdits, settle } from '../../record/index.ts';
import type { BatchChange, Replacement } from '../../batch/steps.ts';
import { batchEdits, replacer } from '../../batch/steps.ts';
import { cellText } from '../../record/paths.ts';
import type { Difference } from '../../compare/differences.ts';
import { differences } from '../../compare/differences.ts';
import { fixedState } from '../../inspect/fixing/fixed-state.ts';
import type { Inspector } from '../../inspect/inspector.ts';
import type { RecordState } from '../../record/index.ts';
import type { Change } from '../storage/packing.ts';
import { flavourOf } from '../../record/index.ts';
import { DELETED, pack } from '../storage/packing.ts';
import { prepared } from './checker.ts';
import type { Collection, Held, Slot } from './collection.ts';
import type { Job } from './jobs.ts';
import type { ReplaceAll } from './replace.worker.ts';

/** Something done to many records as one undo step. `fix` without a rule applies every safe fix. */
export type Operation =
  | BatchChange
  | { readonly type: 'fix'; readonly rule?: string }
  | { readonly type: 'convert' }
  | { readonly type: 'deleteRecords' };

export interface Sample {
  readonly number: number;
  readonly title: string;
  readonly differences: readonly Difference[];
}

export interface PlanSummary {
  readonly examined: number;
  readonly changed: number;
  readonly samples: readonly Sample[];
}

/** The changes that an operation would make, each with the change it was worked out from. */
export interface Plan extends PlanSummary {
  readonly changes: ReadonlyMap<number, { readonly basis: Change; readonly change: Change }>;
}

const SAMPLES = 30;

type Rewrite = (value: string) => string;
type Rewriter = (records: readonly MarcRecord[]) => Promise<Rewrite>;

/** Runs a user's expression in a worker that ends when `signal` says so. */
function stoppableRewriter(change: BatchChange & Replacement, signal: AbortSignal): Rewriter {
  const worker = new Worker(new URL('./replace.worker.ts', import.meta.url), { type: 'module' });
  const replaceAll = wrap<ReplaceAll>(worker);
  let stop = (_reason: unknown): void => undefined;
  signal.addEventListener('abort', () => {
    worker.terminate();
    stop(signal.reason);
  });
  return async (records) => {
    const wanted = new Set<string>();
    for (const record of records) batchEdits(record, change, (value) => (wanted.add(value), value));
    const values = [...wanted];
    // Cancelled while the records were being fetched: the worker is gone and would never answer.
    signal.throwIfAborted();
    const results = await new Promise<string[]>((resolve, reject) => {
      stop = reject;
      worker.onerror = (): void => reject(new Error('The worker for regular expressions did not start.'));
      replaceAll(values, change).then(resolve, reject);
    });
    const replaced = new Map(values.map((value, at) => [value, results[at]]));
    return (value) => replaced.get(value) ?? value;
  };
}

async function changedState(
  { state, original }: Held,
  operation: Exclude<Operation, { type: 'deleteRecords' }>,
  inspector: Inspector,
  rewrite: Rewrite,
): Promise<RecordState | undefined> {
  if (!state) return undefined;
  if (operation.type === 'fix') {
    return fixedState(inspector, state, await prepared(inspector, state), original, operation.rule);
  }
  if (operation.type === 'convert') {
    const flavour = await prepared(inspector, state);
    const conversion = inspector.convert(settle(state.record).record, flavour, state.accepted, false);
    return conversion && { record: conversion.record, strays: state.strays };
  }
  const edits = batchEdits(state.record, operation, rewrite);
  return edits.length > 0 ? { ...state, record: applyEdits(state.record, edits) } : undefined;
}

export async function planOperation(
  collection: Collection,
  slots: readonly Slot[],
  operation: Operation,
  inspector: Inspector,
  job: Job,
): Promise<Plan> {
  const changes = new Map<number, { basis: Change; change: Change }>();
  const samples: Sample[] = [];
  job.signal.throwIfAborted();
  if (operation.type === 'deleteRecords') {
    for (const { id } of slots) changes.set(id, { basis: collection.changeOf(id), change: DELETED });
    return { examined: slots.length, changed: changes.size, samples, changes };
  }
  const done = new AbortController();
  const plain = operation.type === 'replace' ? replacer(operation) : String;
  const rewriter =
    operation.type === 'replace' && operation.regex
      ? stoppableRewriter(operation, AbortSignal.any([job.signal, done.signal]))
      : undefined;
  try {
    for await (const batch of collection.scan(slots, job)) {
      const whole = rewriter && [...batch];
      const rewrite = whole ? await rewriter(whole.flatMap(({ state }) => state?.record ?? [])) : plain;
      for (const held of whole ?? batch) {
        const state = await changedState(held, operation, inspector, rewrite);
        if (!state || !held.state) continue;
        changes.set(held.slot.id, { basis: held.change, change: pack(state) });
        if (samples.length >= SAMPLES) continue;
        const title = cellText(state.record, flavourOf(state), 'title');
        samples.push({
          number: held.slot.number,
          title,
          differences: differences(settle(held.state.record).record, settle(state.record).record),
        });
      }
    }
  } finally {
    done.abort();
  }
  return { examined: slots.length, changed: changes.size, samples, changes };
}
