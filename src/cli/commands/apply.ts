import { existsSync, readFileSync } from 'node:fs';
import type { Recipe } from '../../batch/index.ts';
import { RecipeRun, SHIPPED_RECIPES, kindOfStep, objectOfStep, readRecipe } from '../../batch/index.ts';
import { differences } from '../../compare/index.ts';
import type { RecordEntry } from '../../formats/index.ts';
import { Inspector } from '../../inspect/index.ts';
import type { MarcRecord, Message } from '../../record/index.ts';
import { InputError, controlValue, defineMessages, formatMessage } from '../../record/index.ts';
import { isSigla } from '../../validate/index.ts';
import type { Options } from '../arguments/index.ts';
import type { Changed } from '../rewrite/index.ts';
import { rewrite } from '../rewrite/index.ts';
import { FindingLog, Run, checkSettings, readAuthorityFiles, runTrial } from '../run/index.ts';
import type { Origin } from '../streams/index.ts';
import { fileFailure, inFile, printable } from '../streams/index.ts';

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

/** A recipe on its way through the inputs, with the count of what it changed. */
class Applying {
  changed = 0;
  readonly #recipe: Recipe;
  readonly #run: RecipeRun;
  readonly #options: Options;

  constructor(recipe: Recipe, run: RecipeRun, options: Options) {
    this.#recipe = recipe;
    this.#run = run;
    this.#options = options;
  }

  /** What became of each record that changed. */
  async apply(entries: readonly RecordEntry[]): Promise<Map<MarcRecord, Changed>> {
    const { flavour } = this.#options;
    const results = await this.#run.apply(entries.map(({ record }) => record && { record, flavour }));
    const changes = new Map<MarcRecord, Changed>();
    results.forEach((result, at) => {
      const source = result && entries[at]?.record;
      if (source) changes.set(source, { record: result.state.record, findings: result.findings });
    });
    this.changed += changes.size;
    return changes;
  }

  stepCounts(): Message[] {
    return this.#recipe.steps.map((step, at) => {
      const what = `${kindOfStep(step)} ${objectOfStep(step)}`;
      return messages.step({ step: at + 1, what, count: this.#run.counts[at] ?? 0 });
    });
  }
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
function dryRun(run: Run, applying: Applying): Promise<number> {
  async function work(): Promise<void> {
    const [write, log] = [run.open(), new FindingLog(run)];
    const print = (lines: readonly string[]): Promise<void> =>
      write(lines.map((line) => `${printable(line)}\n`).join(''));
    let shown = 0;
    for await (const { input, entries } of run.batches()) {
      const changes = await applying.apply(entries);
      for (const entry of entries) {
        const { record } = entry;
        const changed = record && changes.get(record);
        if (!record) log.add(entry.findings, entry, input, (run.hasFaults = true));
        else if (changed && shown++ < SHOWN_RECORDS)
          await print(changeLines(run, input, entry, record, changed.record));
      }
      await log.flush();
    }
    const counts = [
      ...applying.stepCounts(),
      messages.wouldChange({ changed: applying.changed, records: run.records }),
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
  const run = new Run(files, options.dryRun ? { ...given, report: undefined } : given);
  const inspector = new Inspector(await checkSettings(options), await readAuthorityFiles(run));
  const recipeRun = withFileName(name, () => new RecipeRun(recipe, { inspector, sigla, runTrial }));
  const applying = new Applying(recipe, recipeRun, options);
  if (options.dryRun) return dryRun(run, applying);
  let changes = new Map<MarcRecord, Changed>();
  return rewrite(run, {
    beforeBatch: async (entries) => void (changes = await applying.apply(entries)),
    change: (record) => changes.get(record),
    sumUp() {
      for (const count of applying.stepCounts()) run.terminal.tell(count);
      run.terminal.tell(messages.changed({ changed: applying.changed, records: run.records }));
    },
  });
}
