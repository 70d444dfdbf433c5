import type { Recipe, RecipeResult } from '../../batch/index.ts';
import { RecipeRun } from '../../batch/index.ts';
import type { Format, RecordWriter, WriteItem, WriteOptions } from '../../formats/index.ts';
import type { CheckSettings } from '../../inspect/index.ts';
import { Inspector } from '../../inspect/index.ts';
import type { Flavour, MarcRecord, Message } from '../../record/index.ts';
import type { Changed, Rewritten } from '../rewrite/index.ts';
import { rewriteBatch } from '../rewrite/index.ts';
import { runTrial } from './trials.ts';

export interface RecipeSettings {
  readonly recipe: Recipe;
  readonly settings: CheckSettings;
  readonly sigla?: string;
  /** Detected for each record unless given. */
  readonly flavour?: Flavour;
}

/** What the second thread needs to run a recipe and write records. */
export interface RecipeJob {
  readonly applying: RecipeSettings;
  readonly format: Format;
  readonly writing: WriteOptions;
}

/** How many records a recipe has changed, in all and in each step. */
export interface RecipeCounts {
  readonly changed: number;
  readonly steps: readonly number[];
}

/** The second thread's answer to a batch: `counts` are its totals so far. */
export type RecipeAnswer =
  { readonly result: Rewritten; readonly counts: RecipeCounts } | { readonly refusal: Message };

/** One thread's part in running a recipe. */
export class Applying {
  #changed = 0;
  readonly #run: RecipeRun;
  readonly #flavour: Flavour | undefined;

  constructor({ recipe, settings, sigla, flavour }: RecipeSettings, headings?: Inspector['headings']) {
    this.#run = new RecipeRun(recipe, { inspector: new Inspector(settings, headings), sigla, runTrial });
    this.#flavour = flavour;
  }

  get counts(): RecipeCounts {
    return { changed: this.#changed, steps: this.#run.counts };
  }

  /** Undefined for each record that stays as it is. */
  async apply(items: readonly WriteItem[]): Promise<(RecipeResult | undefined)[]> {
    const results = await this.#run.apply(
      items.map(({ record }) => record && { record, flavour: this.#flavour }),
    );
    for (const result of results) if (result) this.#changed++;
    return results;
  }

  async rewrite(items: readonly WriteItem[], writer: RecordWriter): Promise<Rewritten> {
    const changes = new Map<MarcRecord, Changed>();
    (await this.apply(items)).forEach((result, at) => {
      const item = items[at];
      if (!result || !item?.record) return;
      const { record, verbatim, bytes } = item;
      const source = verbatim && bytes ? { record, bytes } : undefined;
      changes.set(record, { record: result.state.record, findings: result.findings, source });
    });
    return rewriteBatch(items, writer, (record) => changes.get(record));
  }
}
