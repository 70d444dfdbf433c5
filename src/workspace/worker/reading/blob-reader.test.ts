import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { BlobReader } from './blob-reader.ts';

const BYTES = Buffer.from(Uint8Array.from({ length: 400_000 }, (_, at) => (at * 31 + (at >> 8)) % 251));
const OTHER = Buffer.from(BYTES.toReversed());
const STEP = 40_000;

/** Streams a blob as a browser does: in pieces of its own choosing, into the reader's buffer. */
function streaming({ failsAt = Infinity } = {}) {
  const open = new Set();
  const whole = Blob.prototype.arrayBuffer;
  const requests = vi.spyOn(Blob.prototype, 'arrayBuffer');
  const streams = vi.spyOn(Blob.prototype, 'stream').mockImplementation(function (this: Blob) {
    let at = 0;
    const bytes = whole.call(this);
    const stream = new ReadableStream({
      type: 'bytes',
      async pull(controller) {
        if (at >= failsAt) throw new Error('The file is gone.');
        controller.enqueue(new Uint8Array((await bytes).slice(at, (at += 7001))));
      },
      cancel: () => void open.delete(stream),
    });
    open.add(stream);
    return stream;
  });
  return { open, requests, streams };
}

afterEach(() => vi.restoreAllMocks());

async function expectRanges(reader, ranges) {
  const read = await Promise.all(ranges.map(([blob, , start, end]) => reader.read(blob, start, end)));
  ranges.forEach(([, bytes, start, end], at) =>
    expect(bytes.subarray(start, end).equals(Buffer.from(read[at]))).toBe(true),
  );
}

const inSteps = (blob, gap = 0) =>
  Array.from({ length: BYTES.length / STEP }, (_, at) => [blob, BYTES, at * STEP + gap, (at + 1) * STEP]);

test.each([0, 300])('ranges %i bytes apart come from one stream', async (gap) => {
  const [{ open, requests, streams }, reader] = [streaming(), new BlobReader()];
  await expectRanges(reader, inSteps(new Blob([BYTES]), gap));
  expect([streams.mock.calls.length, requests.mock.calls.length]).toEqual([1, 0]);
  reader.close();
  await vi.waitFor(() => expect(open.size).toBe(0));
});

test('any ranges of any blobs are read right, in any order', async () => {
  streaming();
  const sources = [BYTES, OTHER].map((bytes) => [new Blob([bytes]), bytes]);
  const move = fc.tuple(fc.nat(9), fc.integer({ min: -9000, max: 30_000 }), fc.nat(60_000));
  for (const moves of fc.sample(fc.array(move, { maxLength: 8 }), { seed: 1, numRuns: 100 })) {
    let end = 0;
    const ranges = moves.map(([which, gap, length]) => {
      const start = Math.max(0, end + gap);
      return [...sources[Number(which === 0)], start, (end = start + length)];
    });
    await expectRanges(new BlobReader(), ranges);
  }
});

test('a stream that fails, or that the browser lacks, loses no byte', async () => {
  const { streams } = streaming({ failsAt: 100_000 });
  await expectRanges(new BlobReader(), inSteps(new Blob([BYTES])));
  streams.mockImplementation(() => new ReadableStream());
  await expectRanges(new BlobReader(), inSteps(new Blob([BYTES])));
});

test('no byte is given of a file that has changed on disk, though its stream goes on', async () => {
  const [{ requests }, reader, file] = [streaming(), new BlobReader(), new File([BYTES], 'a.mrc')];
  await expectRanges(reader, inSteps(file).slice(0, 2));
  requests.mockRejectedValue(new DOMException('Changed.', 'NotReadableError'));
  await expect(reader.read(file, 2 * STEP, 3 * STEP)).rejects.toThrow('Changed.');
});
