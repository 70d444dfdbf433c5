import type { Conversion, Outcome } from '../../convert/index.ts';
import { OBSOLETE_DATE_TYPE, emptyTally, tallyFates, tallyRows } from '../../convert/index.ts';
import { conversionReport } from '../../inspect/index.ts';
import { InputError, defineMessages } from '../../record/index.ts';
import type { Options } from '../arguments/index.ts';
import type { Changed } from '../rewrite/index.ts';
import { converting, rewrite } from '../rewrite/index.ts';
import { Run, limitInlining } from '../run/index.ts';
import { BatchThread } from '../threads/index.ts';

const messages = defineMessages({
  noFix: {
    en: '--accept takes {choices}, not “{value}”.',
    cs: 'Volba --accept přijímá {choices}, nikoli „{value}“.',
  },
  fates: {
    en: 'Source subfields converted: {converted}. Omitted by a standard: {omitted}. Kept in 886: {kept}. Left out and reported: {reported}.',
    cs: '{converted|Převedeno|Převedena|Převedeno} {#converted} {converted|zdrojové|zdrojová|zdrojových} podpolí, {#omitted} {omitted|vynecháno|vynechána|vynecháno} podle standardu, {#kept} {kept|uchováno|uchována|uchováno} v poli 886, {#reported} {reported|nepřevedeno a ohlášeno|nepřevedena a ohlášena|nepřevedeno a ohlášeno}.',
  },
});

export async function command(files: readonly string[], options: Options): Promise<number> {
  const { flavour, profile, accept } = options;
  const value = accept?.find((rule) => rule !== OBSOLETE_DATE_TYPE);
  if (value !== undefined) throw new InputError(messages.noFix({ value, choices: OBSOLETE_DATE_TYPE }));

  limitInlining();
  const run = new Run(files, options);
  const trace = options.report !== undefined || options.tally !== undefined;
  const conversion = { flavour, profile, accept, trace };
  const tally = emptyTally();
  const total = (outcome: Outcome): number => tallyRows(tally).reduce((sum, row) => sum + row[outcome], 0);
  const writeTally = options.tally === undefined ? undefined : run.open(options.tally);

  function account(result: Conversion): Changed {
    tallyFates(tally, result.fates);
    return { record: result.record, findings: conversionReport(result) };
  }

  return rewrite(run, {
    change: converting(conversion, trace ? account : undefined),
    // The second thread does not send back what became of each subfield, which a report and a tally need.
    startThread: trace ? undefined : (format, writing) => new BatchThread({ conversion, format, writing }),
    async finish() {
      const rows = tallyRows(tally).map(({ tag, code, ...counts }) => ({
        tag,
        subfield: code || undefined,
        ...counts,
      }));
      await writeTally?.(rows.map((row) => `${JSON.stringify(row)}\n`).join(''));
    },
    sumUp() {
      if (!trace) return;
      const outcomes = ['converted', 'omitted', 'kept', 'reported'] as const;
      run.terminal.tell(messages.fates(Object.fromEntries(outcomes.map((name) => [name, total(name)]))));
    },
  });
}
