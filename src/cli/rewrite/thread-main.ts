// The other end of a ConversionThread.
import { on } from 'node:events';
import type { MessagePort } from 'node:worker_threads';
import { parentPort, workerData } from 'node:worker_threads';
import type { WriteItem } from '../../formats/index.ts';
import { createWriter, parseVerbatim } from '../../formats/index.ts';
import { converting } from './converting.ts';
import { rewriteBatch } from './rewrite-batch.ts';
import type { PackedRecords, ThreadSettings } from './thread.ts';

function itemsOf(batch: PackedRecords): WriteItem[] {
  let at = 0;
  return batch.lengths.map((length) => {
    const bytes = batch.bytes.subarray(at, (at += length));
    return { record: parseVerbatim(bytes), verbatim: true, bytes };
  });
}

async function serve(port: MessagePort, { conversion, format, writing }: ThreadSettings): Promise<void> {
  const change = converting(conversion);
  const writer = createWriter(format, writing);
  // The format's header is the main thread's to write.
  writer.flush();
  port.postMessage('ready');
  for await (const [batch] of on(port, 'message')) {
    const result = await rewriteBatch(itemsOf(batch as PackedRecords), writer, change);
    port.postMessage(result, [result.bytes.buffer as ArrayBuffer]);
  }
}

if (parentPort) void serve(parentPort, workerData as ThreadSettings);
