import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Format, RecordEntry, RecordWriter, WriteOptions } from '../../formats/index.ts';
import { isTableFormat, openWriter } from '../../formats/index.ts';
import { InputError, defineMessages } from '../../record/index.ts';
import { STANDARD_STREAM, outputFormat } from '../arguments/index.ts';
import type { ReportedEntry, Run } from '../run/index.ts';
import { FindingLog } from '../run/index.ts';
import type { Origin, Write } from '../streams/index.ts';
import type { BatchThread } from '../threads/index.ts';
import { Queue } from '../threads/index.ts';
import type { Change, Rewritten } from './rewrite-batch.ts';
import { rewriteBatch } from './rewrite-batch.ts';

const messages = defineMessages({
  xlsxOnTerminal: {
    en: 'XLSX is not text. Name a file for it with -o.',
    cs: 'XLSX není text. Zadejte pro něj soubor volbou -o.',
  },
  written: {
    en: 'Records written: {written}.',
    cs: '{written|Zapsán|Zapsány|Zapsáno} {#written} {written|záznam|záznamy|záznamů}.',
  },
  leftOut: {
    en: 'Records written: {written}. Not written: {leftOut}, for the errors above.',
    cs: '{written|Zapsán|Zapsány|Zapsáno} {#written} {written|záznam|záznamy|záznamů}. Kvůli chybám uvedeným výše se nepodařilo zapsat {#leftOut} {leftOut|záznam|záznamy|záznamů}.',
  },
});

type RewriteThread = Pick<BatchThread<unknown, Rewritten>, 'offer' | 'close'>;

/** What a command does to records between reading and writing them. */
export interface RewriteTask {
  readonly change?: Change;
  /** Takes the place of `change`, for a task that needs the records of a batch together. */
  rewriteBatch?(entries: readonly RecordEntry[], writer: RecordWriter): Promise<Rewritten>;
  /** Starts a thread that does the same as `change`. */
  startThread?(format: Format, writing: WriteOptions): RewriteThread;
  /** Writes the task's own files, once all records are through. */
  finish?(): Promise<void>;
  sumUp?(): void;
}

/** A run of a few records starts no second thread. */
const THREAD_AFTER_RECORDS = 250;

/** How many batches may wait for an earlier one that the second thread still has. */
const MOST_PENDING = 32;

interface Pending {
  readonly input: Origin;
  readonly entries: readonly ReportedEntry[];
}

/** A parsed record that waits in the queue is moved to V8's old generation, which doubles time and memory. */
function withoutRecord(entry: RecordEntry): ReportedEntry {
  const { number, findings, verbatim, bytes } = entry;
  return verbatim ? { number, findings, verbatim, bytes, record: undefined } : entry;
}

/** Reads, changes and writes the records of a run: `cat`, `convert`, `fix` and `apply`. */
export async function rewrite(run: Run, task: RewriteTask = {}): Promise<number> {
  const { options, terminal } = run;
  const format = outputFormat(options);
  const writing = { dropSystemFields: options.dropSystemFields };
  if (format === 'xlsx' && (options.output ?? STANDARD_STREAM) === STANDARD_STREAM && process.stdout.isTTY)
    throw new InputError(messages.xlsxOnTerminal());
  const writer = await openWriter(format, { ...writing, columns: options.columns, language: options.lang });
  // Aleph's format numbers the records and a table has one header, so they must all pass through one writer.
  const canShare = format !== 'aleph' && !isTableFormat(format) && availableParallelism() > 1;
  let thread: RewriteThread | undefined;
  let log: FindingLog;
  let write: Write;
  let written = 0;

  async function emit({ input, entries }: Pending, { bytes, notes, leftOut }: Rewritten): Promise<void> {
    entries.forEach((entry, at) => {
      if (entry.findings.length === 0 && !notes.has(at)) return;
      log.add(entry.findings.concat(notes.get(at) ?? []), entry, input, leftOut.includes(at));
    });
    written += entries.length - leftOut.length;
    run.hasFaults ||= leftOut.length > 0;
    await log.flush();
    if (bytes.length > 0) await write(bytes);
  }

  async function rewriteAll(): Promise<void> {
    const queue = new Queue<Pending, Rewritten>(emit);
    for await (const { input, entries } of run.batches()) {
      if (canShare && written >= THREAD_AFTER_RECORDS) thread ??= task.startThread?.(format, writing);
      // The thread's answers arrive only when the event loop turns.
      if (thread) await setImmediate();
      const result =
        thread?.offer(entries) ??
        (await (task.rewriteBatch?.(entries, writer) ?? rewriteBatch(entries, writer, task.change)));
      queue.add({ input, entries: thread ? entries.map(withoutRecord) : entries }, result);
      await queue.release(MOST_PENDING);
    }
    await queue.release(0);
  }

  async function work(): Promise<void> {
    write = run.open(options.output);
    log = new FindingLog(run);
    await rewriteAll().finally(() => thread?.close());
    if (run.hasReadable) await write(writer.finish());
    await task.finish?.();
  }

  function sumUp(): void {
    log.sumUp();
    task.sumUp?.();
    const leftOut = run.records - written;
    if (leftOut > 0) terminal.complain(messages.leftOut({ written, leftOut }));
    else if (options.output !== undefined) terminal.tell(messages.written({ written }));
  }

  return run.complete(work, sumUp);
}
