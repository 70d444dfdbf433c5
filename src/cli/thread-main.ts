// The other end of a BatchThread.
import { on } from 'node:events';
import type { MessagePort } from 'node:worker_threads';
import { parentPort, workerData } from 'node:worker_threads';
import type { WriteItem } from '../formats/index.ts';
import { createWriter, parseVerbatim } from '../formats/index.ts';
import { InputError } from '../record/index.ts';
import type { BatchPlace, CheckJob } from './check/index.ts';
import type { RecipeJob } from './recipes/index.ts';
import type { ConversionJob } from './rewrite/index.ts';
import { rewriteBatch } from './rewrite/index.ts';
import type { PackedRecords } from './threads/index.ts';

type Job = ConversionJob | RecipeJob | CheckJob;
type Answer = (batch: PackedRecords) => Promise<[result: unknown, handedOver?: ArrayBuffer[]]>;

function itemsOf(batch: PackedRecords): WriteItem[] {
  let at = 0;
  return batch.lengths.map((length) => {
    const bytes = batch.bytes.subarray(at, (at += length));
    return { record: parseVerbatim(bytes), verbatim: true, bytes };
  });
}

async function conversion({ conversion, format, writing }: ConversionJob): Promise<Answer> {
  const { converting } = await import('./rewrite/converting.ts');
  const change = converting(conversion);
  const writer = createWriter(format, writing);
  // The format's header is the main thread's to write.
  writer.flush();
  return async (batch) => {
    const result = await rewriteBatch(itemsOf(batch), writer, change);
    return [result, [result.bytes.buffer as ArrayBuffer]];
  };
}

async function recipe({ applying: settings, format, writing }: RecipeJob): Promise<Answer> {
  const applying = new (await import('./recipes/index.ts')).Applying(settings);
  const writer = createWriter(format, writing);
  writer.flush();
  let refusal: InputError['reason'] | undefined;
  return async (batch) => {
    try {
      // After a runaway expression, the batches that still wait would each run away too.
      if (refusal) return [{ refusal }];
      const result = await applying.rewrite(itemsOf(batch), writer);
      return [{ result, counts: applying.counts }, [result.bytes.buffer as ArrayBuffer]];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return [{ refusal: (refusal = error.reason) }];
    }
  };
}

async function checking(job: CheckJob): Promise<Answer> {
  const checker = new (await import('./check/index.ts')).BatchChecker(job);
  return async (batch) => [await checker.check(itemsOf(batch), batch.context as BatchPlace)];
}

async function serve(port: MessagePort, job: Job): Promise<void> {
  const answer = await ('conversion' in job
    ? conversion(job)
    : 'applying' in job
      ? recipe(job)
      : checking(job));
  port.postMessage('ready');
  for await (const [batch] of on(port, 'message'))
    port.postMessage(...(await answer(batch as PackedRecords)));
}

if (parentPort) void serve(parentPort, workerData as Job);
