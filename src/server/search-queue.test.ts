import { setImmediate as settled } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { SearchQueue } from './search-queue.ts';

/** A search is named by its catalogue's letter and a number, and runs until the test ends it. */
function sampleQueue(longestWait = 60_000) {
  const queue = new SearchQueue({
    running: { inAll: 3, perCatalogue: 2 },
    waiting: { inAll: 3, perCatalogue: 2 },
    longestWait,
  });
  const started = new Map<string, (error: Error) => void>();
  const refused: string[] = [];
  const add = (name: string, signal = new AbortController().signal) =>
    queue
      .run(name.charAt(0), signal, () => new Promise((_, fail) => started.set(name, fail)))
      .catch((error) => error.status === 503 && refused.push(name));
  async function end(name: string) {
    started.get(name)?.(new Error('ended'));
    await settled();
  }
  return { add, end, refused, started: () => [...started.keys()].join(' ') };
}

describe('the queue of searches', () => {
  it('bounds what runs and what waits, for each catalogue and in all', async () => {
    const { add, end, started, refused } = sampleQueue();
    for (const name of ['a1', 'a2', 'a3', 'a4', 'a5', 'b1', 'b2', 'c1']) void add(name);
    await settled();
    expect([started(), refused]).toEqual(['a1 a2 b1', ['a5', 'c1']]);
    await end('b1');
    expect(started()).toBe('a1 a2 b1 b2');
    await end('a1');
    expect(started()).toBe('a1 a2 b1 b2 a3');
    await end('a2');
    expect(started()).toBe('a1 a2 b1 b2 a3 a4');
  });

  it('never starts a search whose page has gone, or that has waited too long', async () => {
    const { add, end, started, refused } = sampleQueue(1);
    const page = new AbortController();
    const [, , gone, late] = [add('a1'), add('a2'), add('a3', page.signal), add('a4')];
    page.abort();
    await gone;
    expect(refused).toEqual(['a3']);
    await late;
    await end('a1');
    expect([started(), refused]).toEqual(['a1 a2', ['a3', 'a4']]);
  });
});
