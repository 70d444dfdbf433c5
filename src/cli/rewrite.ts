import { extname } from 'node:path';
import type { Format, RecordEntry } from '../formats/index.ts';
import { FORMATS, createWriter } from '../formats/index.ts';
import type { MarcRecord } from '../record/index.ts';
import { defineMessages } from '../record/index.ts';
import { Log } from './log.ts';
import type { Options } from './options.ts';
import type { Note } from './report.ts';
import type { Run } from './run.ts';

const messages = defineMessages({
  written: { en: 'Records written: {written}.', cs: 'Zapsáno záznamů: {written}.' },
  leftOut: {
    en: 'Records written: {written}. Not written: {leftOut}, for the errors above.',
    cs: 'Zapsáno záznamů: {written}. Nezapsáno pro výše uvedené chyby: {leftOut}.',
  },
});

const OTHER_EXTENSIONS: Readonly<Record<string, Format>> = {
  marc: 'mrc',
  iso: 'mrc',
  marcxml: 'xml',
  seq: 'aleph',
  jsonl: 'json',
  ndjson: 'json',
};

export function outputFormat({ to, output = '' }: Pick<Options, 'to' | 'output'>): Format {
  const extension = extname(output).slice(1).toLowerCase();
  const other = Object.hasOwn(OTHER_EXTENSIONS, extension) ? OTHER_EXTENSIONS[extension] : undefined;
  return to ?? FORMATS.find((format) => format === extension) ?? other ?? 'line';
}

export interface Change {
  readonly record: MarcRecord;
  readonly findings: readonly Note[];
}

/** What a command does to records between reading and writing them. */
export interface Step {
  /** Undefined leaves the record as it came, byte for byte where it can. */
  change?(record: MarcRecord): Promise<Change | undefined>;
  /** Writes the step's own files, once all records are through. */
  finish?(): Promise<void>;
  sumUp?(): void;
}

/** Reads, changes and writes the records of a run: `cat`, `convert` and `fix`. */
export function rewrite(run: Run, step: Step = {}): Promise<number> {
  const { options, terminal } = run;
  const writer = createWriter(outputFormat(options), { dropSystemFields: options.dropSystemFields });
  let log: Log;
  let written = 0;

  function writeEntry(entry: RecordEntry, change: Change | undefined): [readonly Note[], boolean] {
    // Asking a verbatim entry for its record would parse it, which a copy does not need.
    if (!entry.verbatim && !entry.record) return [entry.findings, true];
    const result = writer.write(change ?? entry);
    if (result.written) written++;
    return [entry.findings.concat(change?.findings ?? [], result.findings), !result.written];
  }

  async function work(): Promise<void> {
    const write = run.open(options.output);
    log = new Log(run);
    for await (const { input, entries } of run.batches()) {
      for (const entry of entries) {
        const change = step.change && entry.record && (await step.change(entry.record));
        const [notes, isLeftOut] = writeEntry(entry, change);
        log.add(notes, entry, input, isLeftOut);
      }
      run.hasFaults ||= written < run.records;
      await log.flush();
      if (run.hasReadable) await write(writer.flush());
    }
    if (run.hasReadable) await write(writer.finish());
    await step.finish?.();
  }

  function sumUp(): void {
    log.sumUp();
    step.sumUp?.();
    const leftOut = run.records - written;
    if (leftOut > 0) terminal.complain(messages.leftOut({ written, leftOut }));
    else if (options.output !== undefined) terminal.tell(messages.written({ written }));
  }

  return run.complete(work, sumUp);
}
