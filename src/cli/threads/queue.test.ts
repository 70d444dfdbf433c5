import { describe, expect, it } from 'vitest';
import { Queue } from './queue.ts';

function recording() {
  const taken = [];
  return { taken, queue: new Queue(async (job, result) => void taken.push(job + result)) };
}

describe('a queue', () => {
  it('holds a ready result behind an earlier one, and waits for that only when it is full', async () => {
    const { taken, queue } = recording();
    let finish;
    queue.add('a', 1);
    queue.add('b', new Promise((done) => (finish = done)));
    queue.add('c', 3);
    await queue.release(2);
    expect(taken).toEqual(['a1']);
    const released = queue.release(1);
    finish(2);
    await released;
    expect(taken).toEqual(['a1', 'b2', 'c3']);
  });

  it('throws a failure in its turn', async () => {
    const { taken, queue } = recording();
    queue.add('a', Promise.resolve(1));
    queue.add('b', Promise.reject(new Error('lost')));
    queue.add('c', 3);
    await expect(queue.release(0)).rejects.toThrow('lost');
    expect(taken).toEqual(['a1']);
  });
});
