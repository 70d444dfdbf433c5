import { FileCheck, RULE_IDS, csvHeader, csvLine } from '../../inspect/index.ts';
import { defineMessages } from '../../record/index.ts';
import type { Options } from '../arguments/index.ts';
import type { Row } from '../run/index.ts';
import {
  Run,
  checkSettings,
  jsonLine,
  limitInlining,
  readAuthorityFiles,
  rowOf,
  textLine,
} from '../run/index.ts';
import type { Origin } from '../streams/index.ts';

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

function lineOf(row: Row, { json, csv, lang }: Options): string {
  if (!csv) return json ? jsonLine(row) : textLine(row, lang);
  // The columns stay those of the editor's report, so the file goes with the identifier.
  return csvLine(row.file === undefined ? row : { ...row, id: `${row.file}: ${row.id}` }, lang);
}

export async function command(files: readonly string[], options: Options): Promise<number> {
  limitInlining();
  const run = new Run(files, options);
  const fileCheck = new FileCheck(await checkSettings(options), await readAuthorityFiles(run));
  const counts = { error: 0, warning: 0, notice: 0 };
  let current: Origin | undefined;

  async function work(): Promise<void> {
    const write = run.open(options.output);
    let lines = options.csv ? csvHeader(options.lang) : '';
    for await (const { input, entries } of run.batches()) {
      if (input !== current) fileCheck.startFile();
      current = input;
      for (const entry of entries) {
        run.hasFaults ||= !entry.record;
        for (const finding of await fileCheck.check(entry, options.flavour)) {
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
    for (const rule of new Set(options.disable))
      if (!RULE_IDS.has(rule)) run.terminal.tell(messages.unknownRule({ rule }));
    run.terminal.tell(messages.checked({ records: run.records, ...counts }));
  });
}
