// The library. All that is exported here is a promise to its users; the folders behind it are free to change.
import type { Recipe } from './batch/index.ts';
import type { Authorities } from './library/authorities.ts';
import type { Conversion, ConvertOptions } from './library/convert.ts';
import type { DuplicateOptions, Duplicates } from './library/duplicates.ts';
import type { Finding } from './library/findings.ts';
import type { ReadOptions, Source } from './library/read.ts';
import type { LoadedRecipe, RecipeOptions } from './library/recipes.ts';
import type { SearchOptions, SearchResult } from './library/search.ts';
import type { ValidateOptions } from './library/validate.ts';
import type { Writable } from './library/write.ts';
import type { MarcRecord, SearchTerms } from './record/index.ts';

export type { Condition, Recipe, Step } from './batch/index.ts';
export type { Encoding, Format, TableFormat } from './formats/index.ts';
export type {
  ControlField,
  DataField,
  Field,
  Flavour,
  Language,
  MarcRecord,
  SearchTerms,
  Severity,
  Subfield,
} from './record/index.ts';
export type { Profile, RecordOptions } from './library/arguments.ts';
export type { Authorities } from './library/authorities.ts';
export type { Conversion, ConvertOptions } from './library/convert.ts';
export type { DuplicateOptions, Duplicates } from './library/duplicates.ts';
export type { Finding, MessageOptions } from './library/findings.ts';
export { readRecords, type Entry, type ReadOptions, type Source } from './library/read.ts';
export type { LoadedRecipe, RecipeOptions } from './library/recipes.ts';
export type { Catalogue, SearchOptions, SearchResult } from './library/search.ts';
export type { TableOptions } from './library/tables.ts';
export type { ValidateOptions } from './library/validate.ts';
export { writeRecords, type Output, type Writable, type WriteOptions } from './library/write.ts';

// The converter and the rules are loaded by their first call, so that a program which only reads and writes starts quickly.
let conversion: typeof import('./library/convert.ts') | undefined;
let validation: typeof import('./library/validate.ts') | undefined;

/** Converts UNIMARC to MARC 21. A record that is MARC 21 already comes back as it is. */
export async function convert(record: MarcRecord, options: ConvertOptions = {}): Promise<Conversion> {
  conversion ??= await import('./library/convert.ts');
  return conversion.convert(record, options);
}

/** What is wrong with a record under its own format's rules, and what keeps it out of ISO 2709. */
export async function validate(record: MarcRecord, options: ValidateOptions = {}): Promise<Finding[]> {
  validation ??= await import('./library/validate.ts');
  return validation.validate(record, options);
}

/** Groups the bibliographic records that describe the same thing. Takes records, or what `readRecords` gives. */
export async function findDuplicates(
  records: Iterable<Writable> | AsyncIterable<Writable>,
  options: DuplicateOptions = {},
): Promise<Duplicates[]> {
  return (await import('./library/duplicates.ts')).findDuplicates(records, options);
}

/** Reads files of authority records for `validate`. A later record replaces an earlier one of its number. */
export async function readAuthorities(
  sources: readonly Source[],
  options: ReadOptions = {},
): Promise<Authorities> {
  return (await import('./library/authorities.ts')).readAuthorities(sources, options);
}

/** Takes a recipe as data, as the text of its file, or by the name of a shipped one. Rejects a faulty one with its place. */
export async function loadRecipe(
  recipe: Recipe | string,
  options: RecipeOptions = {},
): Promise<LoadedRecipe> {
  return (await import('./library/recipes.ts')).loadRecipe(recipe, options);
}

/** Asks other libraries' catalogues at once. One that fails has `failure` in its result. This alone needs Node. */
export async function search(terms: SearchTerms, options: SearchOptions = {}): Promise<SearchResult[]> {
  // By `browser` in package.json, a bundle for browsers has an empty module here.
  const clients: Partial<typeof import('./library/search.ts')> = await import('./library/search.ts');
  if (!clients.search) throw new Error('search needs Node: a browser cannot connect to catalogues.');
  return clients.search(terms, options);
}
