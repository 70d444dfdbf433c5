import { wrap } from 'comlink';
import { withHeadings } from '../../authority/index.ts';
import type { BatchChange, Replacement } from '../../batch/index.ts';
import { batchEdits, replacer } from '../../batch/index.ts';
import type { Difference } from '../../compare/index.ts';
import { differences } from '../../compare/index.ts';
import type { Inspector } from '../../inspect/index.ts';
import { fixedState } from '../../inspect/index.ts';
import type { MarcRecord, RecordState } from '../../record/index.ts';
import { applyEdits, cellText, flavourOf, settle } from '../../record/index.ts';
import type { Rewrite } from '../storage/transaction.ts';
import { prepared, withHeadingsFetched } from './problems.ts';
import type { Collection } from './collection.ts';
import type { Job } from './jobs.ts';
import type { LoadedRecord } from './loading.ts';
import type { Slot } from './open-file.ts';
import type { ReplaceAll } from './replace.worker.ts';
import { deletion, editing } from './rewrites.ts';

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

/** The changes that an operation would make. */
export interface Plan extends PlanSummary {
  readonly rewrites: readonly Rewrite[];
}

const SAMPLES = 30;

type Replace = (value: string) => string;
type Replacer = (records: readonly MarcRecord[]) => Promise<Replace>;

/** Runs a user's expression in a worker that ends when `signal` says so. */
function stoppableReplacer(change: BatchChange & Replacement, signal: AbortSignal): Replacer {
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
  { state, original }: LoadedRecord,
  operation: Exclude<Operation, { type: 'deleteRecords' }>,
  inspector: Inspector,
  replace: Replace,
): Promise<RecordState | undefined> {
  if (!state) return undefined;
  if (operation.type === 'fix') {
    const flavour = await prepared(inspector, state);
    return withHeadings(inspector.headings, () =>
      fixedState(inspector, state, flavour, original, operation.rule),
    );
  }
  if (operation.type === 'convert') {
    const flavour = await prepared(inspector, state);
    const conversion = inspector.convert(settle(state.record).record, flavour, state.accepted, false);
    return conversion && { record: conversion.record, strays: state.strays };
  }
  const edits = batchEdits(state.record, operation, replace);
  return edits.length > 0 ? { ...state, record: applyEdits(state.record, edits) } : undefined;
}

export async function planOperation(
  collection: Collection,
  slots: readonly Slot[],
  operation: Operation,
  inspector: Inspector,
  job: Job,
): Promise<Plan> {
  const rewrites: Rewrite[] = [];
  const samples: Sample[] = [];
  job.signal.throwIfAborted();
  if (operation.type === 'deleteRecords') {
    for await (const batch of collection.scan(slots, job)) {
      for (const loaded of batch) rewrites.push(deletion(collection, loaded));
    }
    return { examined: slots.length, changed: rewrites.length, samples, rewrites };
  }
  const done = new AbortController();
  const plain = operation.type === 'replace' ? replacer(operation) : String;
  const stoppable =
    operation.type === 'replace' && operation.regex
      ? stoppableReplacer(operation, AbortSignal.any([job.signal, done.signal]))
      : undefined;
  try {
    for await (const batch of collection.scan(slots, job)) {
      const whole = stoppable && [...batch];
      const replace = whole ? await stoppable(whole.flatMap(({ state }) => state?.record ?? [])) : plain;
      const records =
        operation.type === 'fix' ? await withHeadingsFetched(inspector, batch) : (whole ?? batch);
      for (const loaded of records) {
        const state = await changedState(loaded, operation, inspector, replace);
        if (!state || !loaded.state) continue;
        rewrites.push(editing(collection, loaded, state));
        if (samples.length >= SAMPLES) continue;
        const title = cellText(state.record, flavourOf(state), 'title');
        samples.push({
          number: loaded.slot.number,
          title,
          differences: differences(settle(loaded.state.record).record, settle(state.record).record),
        });
      }
    }
  } finally {
    done.abort();
  }
  return { examined: slots.length, changed: rewrites.length, samples, rewrites };
}
