import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { RecordEntry } from '../../formats/index.ts';
import { RULE_IDS, SharedNumbers, csvHeader, withoutDisabled } from '../../inspect/index.ts';
import { SEVERITIES, defineMessages } from '../../record/index.ts';
import type { Options } from '../arguments/index.ts';
import type { BatchPlace, CheckJob, CheckedBatch } from '../check/index.ts';
import { BatchChecker, Listing } from '../check/index.ts';
import { Run, checkSettings, collectLessOften, limitInlining, readAuthorityFiles } from '../run/index.ts';
import type { Origin, Write } from '../streams/index.ts';
import { BatchThread, Queue } from '../threads/index.ts';

const messages = defineMessages({
  checked: {
    en: 'Records checked: {records}. Errors: {error}. Warnings: {warning}. Notices: {notice}.',
    cs: '{records|Zkontrolován|Zkontrolovány|Zkontrolováno} {#records} {records|záznam|záznamy|záznamů}: {#error} {error|chyba|chyby|chyb}, {#warning} varování, {#notice} upozornění.',
  },
  unknownRule: {
    en: '--disable {rule} switched nothing off. Check the spelling of the rule.',
    cs: 'Volba --disable {rule} nic nevypnula. Zkontrolujte název pravidla.',
  },
});

/** A second thread has to load and warm up the rules again, which pays only on an input this large. */
const THREAD_FROM = { bytes: 10_000_000, records: 10_000 };

/** How many batches may wait for an earlier one that the second thread still has. */
const MOST_PENDING = 128;

interface Pending extends BatchPlace {
  readonly input: Origin;
  /** What the reader found in each record. */
  readonly repairs: readonly RecordEntry['findings'][];
}

export async function command(files: readonly string[], options: Options): Promise<number> {
  limitInlining();
  const { json, csv, lang, flavour } = options;
  const run = new Run(files, options);
  const settings = await checkSettings(options);
  const headings = await readAuthorityFiles(run);
  const job: CheckJob = { settings, flavour, wording: { json, csv, lang } };
  const checker = new BatchChecker(job, headings);
  const listing = new Listing(job.wording);
  const { counts } = listing;
  // The authorities would have to be held twice.
  const canShare = !headings && availableParallelism() > 1;
  const bytes = run.inputs.reduce((sum, { size = 0 }) => sum + size, 0);
  let thread: BatchThread<CheckJob, CheckedBatch> | undefined;
  let current: { input: Origin; shared: SharedNumbers } | undefined;
  let write: Write;
  let header = csv ? csvHeader(lang) : '';

  async function emit({ input, file, numbers, repairs }: Pending, batch: CheckedBatch): Promise<void> {
    // Only records of one file are compared.
    if (current?.input !== input) current = { input, shared: new SharedNumbers(settings) };
    const { shared } = current;
    let lines = header;
    header = '';
    batch.records.forEach((record, at) => {
      const number = numbers[at] ?? 0;
      const read = repairs[at] ?? [];
      if (read.length > 0)
        lines += listing.lines(withoutDisabled([...read], settings.disabledRules), number, record.id, file);
      lines += record.lines + listing.lines(shared.check(record.numbers, number), number, record.id, file);
    });
    for (const severity of SEVERITIES) counts[severity] += batch.counts[severity];
    run.hasFaults ||= counts.error > 0;
    if (lines) await write(lines);
  }

  async function checkAll(): Promise<void> {
    const queue = new Queue<Pending, CheckedBatch>(emit);
    for await (const { input, entries } of run.batches()) {
      const isLarge = bytes >= THREAD_FROM.bytes || run.records >= THREAD_FROM.records;
      if (!thread && canShare && isLarge && entries[0]?.verbatim) {
        collectLessOften();
        thread = new BatchThread(job);
      }
      // The thread's answers arrive only when the event loop turns.
      if (thread) await setImmediate();
      run.hasFaults ||= entries.some((entry) => !entry.verbatim && !entry.record);
      const file = run.inputs.length > 1 || input.isMember ? input.name : undefined;
      const place = { file, numbers: entries.map(({ number }) => number) };
      const result = thread?.offer(entries, place) ?? (await checker.check(entries, place));
      queue.add({ ...place, input, repairs: entries.map(({ findings }) => findings) }, result);
      await queue.release(MOST_PENDING);
    }
    await queue.release(0);
  }

  async function work(): Promise<void> {
    write = run.open(options.output);
    await checkAll().finally(() => thread?.close());
  }

  return run.complete(work, () => {
    for (const rule of new Set(options.disable))
      if (!RULE_IDS.has(rule)) run.terminal.tell(messages.unknownRule({ rule }));
    run.terminal.tell(messages.checked({ records: run.records, ...counts }));
  });
}
