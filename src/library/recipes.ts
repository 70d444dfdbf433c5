import type { Recipe } from '../batch/index.ts';
import { RecipeRun, SHIPPED_RECIPES, parseRecipe } from '../batch/index.ts';
import { openWriter, readBatches } from '../formats/index.ts';
import { Inspector } from '../inspect/index.ts';
import type { MarcRecord } from '../record/index.ts';
import { InputError, formatMessage } from '../record/index.ts';
import { profileNamed } from '../spec/index.ts';
import type { RecordOptions } from './arguments.ts';
import { expectOptions, expectRecord } from './arguments.ts';
import type { Authorities } from './authorities.ts';
import { headingsIn } from './authorities.ts';
import type { MessageOptions } from './findings.ts';
import type { Source } from './read.ts';
import { readable, reading } from './read.ts';
import type { Output, WriteOptions } from './write.ts';
import { outputOf, writeOne } from './write.ts';

export interface RecipeOptions extends RecordOptions {
  /** What `{sigla}` stands for. */
  readonly sigla?: string;
  /** What `readAuthorities` gave, for the fixes of headings. */
  readonly authorities?: Authorities;
}

export interface LoadedRecipe {
  /** For each step, how many records it has changed so far. */
  readonly counts: readonly number[];
  /** The very record that was given, if the recipe changes nothing in it. */
  apply(record: MarcRecord): Promise<MarcRecord>;
  /** Reads, changes and writes a source of any size. An untouched ISO 2709 record goes out byte for byte. */
  rewrite(source: Source, options?: WriteOptions): Output;
}

function inLanguage(error: unknown, { language = 'en' }: MessageOptions): unknown {
  if (error instanceof InputError) error.message = formatMessage(error.reason, language);
  return error;
}

function start(given: Recipe | string, { profile, sigla, authorities }: RecipeOptions): RecipeRun {
  const recipe = typeof given === 'string' ? (SHIPPED_RECIPES.get(given) ?? parseRecipe(given)) : given;
  const settings = { profile: profileNamed(profile).name, disabledRules: [], overlays: [] };
  return new RecipeRun(recipe, {
    inspector: new Inspector(settings, authorities && headingsIn(authorities)),
    sigla,
  });
}

async function* rewritten(
  run: RecipeRun,
  source: Source,
  options: RecipeOptions & WriteOptions,
): AsyncGenerator<Uint8Array> {
  const writer = await openWriter(options.format ?? 'mrc', options);
  let number = 0;
  try {
    for await (const entries of readBatches(readable(source), reading({ sigla: options.sigla }))) {
      const results = await run.apply(
        entries.map(({ record }) => record && { record, flavour: options.flavour }),
      );
      entries.forEach((entry, at) => {
        const changed = results[at]?.state.record;
        writeOne(writer, changed ? { record: changed } : entry, ++number, options);
      });
      yield writer.flush();
    }
  } catch (error) {
    throw inLanguage(error, options);
  }
  yield writer.finish();
}

export function loadRecipe(recipe: Recipe | string, options: RecipeOptions): LoadedRecipe {
  expectOptions(options);
  try {
    const run = start(recipe, options);
    return {
      counts: run.counts,
      async apply(record) {
        expectRecord(record);
        const [result] = await run.apply([{ record, flavour: options.flavour }]);
        return result?.state.record ?? record;
      },
      rewrite(source, writing = {}) {
        expectOptions(writing);
        return outputOf(() => rewritten(run, source, { ...options, ...writing }));
      },
    };
  } catch (error) {
    throw inLanguage(error, options);
  }
}
