import { existsSync, readFileSync } from 'node:fs';
import type { Recipe } from '../../batch/index.ts';
import { SHIPPED_RECIPES, kindOfStep, objectOfStep, readRecipe } from '../../batch/index.ts';
import { differences } from '../../compare/index.ts';
import type { RecordEntry } from '../../formats/index.ts';
import type { MarcRecord, Message } from '../../record/index.ts';
import { InputError, controlValue, defineMessages, formatMessage } from '../../record/index.ts';
import { isSigla } from '../../validate/index.ts';
import type { Options } from '../arguments/index.ts';
import type { RecipeAnswer, RecipeCounts, RecipeJob } from '../recipes/index.ts';
import { Applying } from '../recipes/index.ts';
import type { Rewritten } from '../rewrite/index.ts';
import { rewrite } from '../rewrite/index.ts';
import { FindingLog, Run, checkSettings, limitInlining, readAuthorityFiles } from '../run/index.ts';
import type { Origin } from '../streams/index.ts';
import { fileFailure, inFile, printable } from '../streams/index.ts';
import { BatchThread } from '../threads/index.ts';

const messages = defineMessages({
  sigla: {
    en: '--sigla takes three capital letters and three digits, such as ABA001, not “{sigla}”.',
    cs: 'Volba --sigla přijímá tři velká písmena a tři číslice, např. ABA001, nikoli „{sigla}“.',
  },
  record: { en: '{file}record {number}{id}', cs: '{file}záznam {number}{id}' },
  step: {
    en: 'Step {step} ({what}): {#count} {count|record|records}',
    cs: 'Krok {step} ({what}): {#count} {count|záznam|záznamy|záznamů}',
  },
  changed: {
    en: 'Records changed: {#changed} of {#records}.',
    cs: '{changed|Změněn|Změněny|Změněno} {#changed} {z:records} {#records} {records|záznamu|záznamů|záznamů}.',
  },
  wouldChange: {
    en: '{#changed} of {#records} {records|record|records} would change. Nothing was written.',
    cs: 'Změní se {#changed} {z:records} {#records} {records|záznamu|záznamů|záznamů}. Nic nebylo zapsáno.',
  },
});

const SHOWN_RECORDS = 30;

function stepCounts({ steps }: Recipe, ...counts: RecipeCounts[]): Message[] {
  return steps.map((step, at) => {
    const count = counts.reduce((sum, part) => sum + (part.steps[at] ?? 0), 0);
    return messages.step({ step: at + 1, what: `${kindOfStep(step)} ${objectOfStep(step)}`, count });
  });
}

function withFileName<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(inFile(name, error.reason))
      : fileFailure('read', name, error);
  }
}

function changeLines(
  run: Run,
  input: Origin,
  { number }: RecordEntry,
  before: MarcRecord,
  after: MarcRecord,
): string[] {
  const id = controlValue(before, '001');
  const file = run.inputs.length > 1 || input.isMember ? `${input.name}: ` : '';
  const lines = [
    formatMessage(messages.record({ file, number, id: id ? ` (${id})` : '' }), run.options.lang),
  ];
  for (const difference of differences(before, after)) {
    if (difference.before !== undefined) lines.push(`- ${difference.before}`);
    if (difference.after !== undefined) lines.push(`+ ${difference.after}`);
  }
  return [...lines, ''];
}

/** Prints the first changes and the counts, and writes no record. */
function dryRun(run: Run, recipe: Recipe, applying: Applying): Promise<number> {
  async function work(): Promise<void> {
    const [write, log] = [run.open(), new FindingLog(run)];
    const print = (lines: readonly string[]): Promise<void> =>
      write(lines.map((line) => `${printable(line)}\n`).join(''));
    let shown = 0;
    for await (const { input, entries } of run.batches()) {
      const results = await applying.apply(entries);
      for (const [at, entry] of entries.entries()) {
        const changed = results[at]?.state.record;
        run.hasFaults ||= !entry.record;
        if (!entry.record) log.add(entry.findings, entry, input, true);
        else if (changed && shown++ < SHOWN_RECORDS)
          await print(changeLines(run, input, entry, entry.record, changed));
      }
      await log.flush();
    }
    const counts = [
      ...stepCounts(recipe, applying.counts),
      messages.wouldChange({ changed: applying.counts.changed, records: run.records }),
    ];
    if (run.hasReadable) await print(counts.map((message) => formatMessage(message, run.options.lang)));
  }
  return run.complete(work, () => undefined);
}

export async function command(name: string, files: readonly string[], options: Options): Promise<number> {
  const { sigla } = options;
  if (sigla !== undefined && !isSigla(sigla)) throw new InputError(messages.sigla({ sigla }));
  const shipped = existsSync(name) ? undefined : SHIPPED_RECIPES.get(name);
  const recipe = shipped ?? withFileName(name, () => readRecipe(readFileSync(name)));
  const given = { ...options, recipeFile: shipped ? undefined : name };
  limitInlining();
  const run = new Run(files, options.dryRun ? { ...given, report: undefined } : given);
  const settings = { recipe, settings: await checkSettings(options), sigla, flavour: options.flavour };
  const headings = await readAuthorityFiles(run);
  const applying = withFileName(name, () => new Applying(settings, headings));
  if (options.dryRun) return dryRun(run, recipe, applying);
  let inThread: RecipeCounts = { changed: 0, steps: [] };

  function take(answer: RecipeAnswer): Rewritten {
    if ('refusal' in answer) throw new InputError(answer.refusal);
    inThread = answer.counts;
    return answer.result;
  }

  return rewrite(run, {
    rewriteBatch: (entries, writer) => applying.rewrite(entries, writer),
    // The authorities are in this thread's memory.
    startThread: headings
      ? undefined
      : (format, writing) => {
          const thread = new BatchThread<RecipeJob, RecipeAnswer>({ applying: settings, format, writing });
          return { offer: (entries) => thread.offer(entries)?.then(take), close: () => thread.close() };
        },
    sumUp() {
      for (const count of stepCounts(recipe, applying.counts, inThread)) run.terminal.tell(count);
      run.terminal.tell(
        messages.changed({ changed: applying.counts.changed + inThread.changed, records: run.records }),
      );
    },
  });
}
