import { expose } from 'comlink';
import type { StartThread } from './checking/check-thread.ts';
import { RecordService } from './service.ts';

/** Each compiles the rules and holds the formats anew, so more would cost memory and gain little. */
const MOST_THREADS = 3;

const startThread: StartThread = (onFailed) => {
  const worker = new Worker(new URL('./checking/check.worker.ts', import.meta.url), { type: 'module' });
  worker.onerror = (event): void => {
    // Otherwise the page would be told that this worker has stopped.
    event.preventDefault();
    onFailed();
  };
  return worker;
};

expose(
  new RecordService({
    // The name of a built file holds a hash of all the code and data that it can load.
    build: import.meta.env.DEV ? String(Math.random()) : `${import.meta.url} ${navigator.userAgent}`,
    threads: Array.from(
      { length: Math.min(navigator.hardwareConcurrency - 1, MOST_THREADS) },
      () => startThread,
    ),
  }),
);
