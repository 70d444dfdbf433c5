import type { TableReader } from '../formats/index.ts';
import { loadTableImport } from '../inspect/index.ts';
import { profileNamed } from '../spec/index.ts';
import type { Profile } from './arguments.ts';

/** How the rows of a table become records. None of these matters for any other source. */
export interface TableOptions {
  /** The id of the template that rows are typed into, such as `serial`. `book` unless given, or the paths say otherwise. */
  readonly template?: string;
  /** The path of each column in order, empty for one that is not read. Taken from the header unless given. */
  readonly columns?: readonly string[];
  /** The name of the one sheet to read. */
  readonly sheet?: string;
  /** The library's sigla, for the template. */
  readonly sigla?: string;
  readonly profile?: Profile;
}

export async function tableReaderFor(options: TableOptions): Promise<TableReader> {
  const { tableReader, templateNamed } = await loadTableImport();
  return tableReader({
    template: options.template === undefined ? undefined : templateNamed(options.template),
    columns: options.columns,
    sheet: options.sheet,
    sigla: options.sigla ?? '',
    profile: profileNamed(options.profile).name,
    disabledRules: [],
    overlays: [],
    today: new Date(),
    assistance: true,
  });
}
