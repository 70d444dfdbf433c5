// The other end of a BatchThread.
import { on } from 'node:events';
import type { MessagePort } from 'node:worker_threads';
import { parentPort, workerData } from 'node:worker_threads';
import type { WriteItem } from '../formats/index.ts';
import { createWriter, parseVerbatim } from '../formats/index.ts';
import type { BatchPlace, CheckJob } from './check/index.ts';
import type { ConversionJob } from './rewrite/index.ts';
import type { PackedRecords } from './threads/index.ts';

type Answer = (batch: PackedRecords) => Promise<[result: unknown, handedOver?: ArrayBuffer[]]>;

function itemsOf(batch: PackedRecords): WriteItem[] {
  let at = 0;
  return batch.lengths.map((length) => {
    const bytes = batch.bytes.subarray(at, (at += length));
    return { record: parseVerbatim(bytes), verbatim: true, bytes };
  });
}

async function conversion({ conversion, format, writing }: ConversionJob): Promise<Answer> {
  const { converting, rewriteBatch } = await import('./rewrite/index.ts');
  const change = converting(conversion);
  const writer = createWriter(format, writing);
  // The format's header is the main thread's to write.
  writer.flush();
  return async (batch) => {
    const result = await rewriteBatch(itemsOf(batch), writer, change);
    return [result, [result.bytes.buffer as ArrayBuffer]];
  };
}

async function checking(job: CheckJob): Promise<Answer> {
  const checker = new (await import('./check/index.ts')).BatchChecker(job);
  return async (batch) => [await checker.check(itemsOf(batch), batch.context as BatchPlace)];
}

async function serve(port: MessagePort, job: ConversionJob | CheckJob): Promise<void> {
  const answer = await ('conversion' in job ? conversion(job) : checking(job));
  port.postMessage('ready');
  for await (const [batch] of on(port, 'message'))
    port.postMessage(...(await answer(batch as PackedRecords)));
}

if (parentPort) void serve(parentPort, workerData as ConversionJob | CheckJob);
