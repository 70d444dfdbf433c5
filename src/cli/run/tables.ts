import type { TableReader } from '../../formats/index.ts';
import { isTableFormat } from '../../formats/index.ts';
import { loadTableImport } from '../../inspect/index.ts';
import type { Options } from '../arguments/index.ts';
import { outputFormat } from '../arguments/index.ts';
import type { Terminal } from '../streams/index.ts';
import { checkSettings } from './check-settings.ts';

/** Reads the tables of one run. `--columns` names their columns, unless it names those of a table to write. */
export async function tableReaderFor(options: Options, terminal: Terminal): Promise<TableReader> {
  const { tableReader, templateNamed } = await loadTableImport();
  return tableReader({
    ...(await checkSettings(options)),
    template: options.template === undefined ? undefined : templateNamed(options.template),
    columns: isTableFormat(outputFormat(options)) ? undefined : options.columns,
    sheet: options.sheet,
    sigla: options.sigla ?? '',
    today: new Date(),
    assistance: true,
    onGuess: (guess) => terminal.tell(guess),
  });
}
