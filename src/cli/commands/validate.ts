import type { RecordEntry } from '../../formats/index.ts';
import { checkWritable } from '../../formats/index.ts';
import type { Finding } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';
import { SharedNumbers, csvHeader, csvLine } from '../../inspect/index.ts';
import { RULES, validateRecord } from '../../validate/index.ts';
import { limitInlining } from '../engine.ts';
import type { Input } from '../input.ts';
import type { Options } from '../options.ts';
import type { Row } from '../report.ts';
import { jsonLine, rowOf, textLine } from '../report.ts';
import { Run } from '../run.ts';
import { specifications } from '../specifications.ts';

const messages = defineMessages({
  checked: {
    en: 'Records checked: {records}. Errors: {error}. Warnings: {warning}. Notices: {notice}.',
    cs: 'Zkontrolováno záznamů: {records}. Chyb: {error}. Varování: {warning}. Upozornění: {notice}.',
  },
  idle: {
    en: '--disable {rule} switched nothing off. Check the spelling of the rule.',
    cs: 'Volba --disable {rule} nic nevypnula. Zkontrolujte název pravidla.',
  },
});

function lineOf(row: Row, { json, csv, lang }: Options): string {
  if (!csv) return json ? jsonLine(row) : textLine(row, lang);
  // The columns stay those of the editor's report, so the file goes with the identifier.
  return csvLine(row.file === undefined ? row : { ...row, id: `${row.file}: ${row.id}` }, lang);
}

export async function command(files: readonly string[], options: Options): Promise<number> {
  limitInlining();
  const run = new Run(files, options);
  const specificationOf = await specifications(options);
  const disabled = new Set(options.disable);
  // The ids of the readers' findings are in no list, so a mistyped one shows only by never coming up.
  const idle = new Set([...disabled].filter((id) => !RULES.some((rule) => rule.id === id)));
  const counts = { error: 0, warning: 0, notice: 0 };
  let current: { input: Input; fileCheck: SharedNumbers } | undefined;

  async function findingsOf(entry: RecordEntry, input: Input): Promise<readonly Finding[]> {
    const { record, number, findings, verbatim } = entry;
    if (!record) {
      run.hasFaults = true;
      return findings;
    }
    if (current?.input !== input)
      current = {
        input,
        fileCheck: new SharedNumbers({ profile: options.profile ?? 'nkcr', disabledRules: [], overlays: [] }),
      };
    const specification = await specificationOf(record);
    return findings.concat(
      validateRecord(record, specification),
      // The writer's notices tell what it did, and here it does nothing.
      verbatim ? [] : checkWritable(record, 'mrc').filter(({ severity }) => severity !== 'notice'),
      current.fileCheck.check(record, number),
    );
  }

  async function work(): Promise<void> {
    const write = run.open(options.output);
    let lines = options.csv ? csvHeader(options.lang) : '';
    for await (const { input, entries } of run.batches()) {
      for (const entry of entries) {
        for (const finding of await findingsOf(entry, input)) {
          if (disabled.has(finding.rule)) {
            idle.delete(finding.rule);
            continue;
          }
          counts[finding.severity]++;
          lines += lineOf(rowOf(finding, entry, input, run), options);
        }
      }
      run.hasFaults ||= counts.error > 0;
      if (lines) await write(lines);
      lines = '';
    }
  }

  return run.complete(work, () => {
    for (const rule of idle) run.terminal.tell(messages.idle({ rule }));
    run.terminal.tell(messages.checked({ records: run.records, ...counts }));
  });
}
