import type { Mapping, RecordEntry, Sheet, TableReader } from '../../formats/index.ts';
import { columnLetters, loadTableReading } from '../../formats/index.ts';
import type { Finding, Message } from '../../record/index.ts';
import { InputError, defineMessages, settle } from '../../record/index.ts';
import type { Template } from '../../spec/index.ts';
import { TEMPLATES } from '../../spec/index.ts';
import type { TablePlan } from './plan.ts';
import { guessPlan } from './plan.ts';
import type { RowSettings, TableRecord } from './rows.ts';
import { sheetRecords, tableNote } from './rows.ts';

export const tableMessages = defineMessages({
  noRows: { en: 'The table has no row with a record.', cs: 'Tabulka nemá žádný řádek se záznamem.' },
});

const messages = defineMessages({
  noHeader: {
    en: 'This seems to be a table, but no row names its columns in known words (Author, Title) or paths (245$a). Add such a header, or give the columns’ paths in order.',
    cs: 'Vstup vypadá jako tabulka, ale žádný řádek nepojmenovává sloupce známými slovy (Autor, Název) ani cestami (245$a). Doplňte takové záhlaví, nebo zadejte cesty sloupců v jejich pořadí.',
  },
  noSheet: {
    en: 'There is no sheet “{name}” with rows. There are: {names}.',
    cs: 'List „{name}“ neexistuje, nebo je prázdný. Lze zvolit: {names}.',
  },
  noTemplate: {
    en: 'There is no template “{name}”. There are: {names}.',
    cs: 'Šablona „{name}“ neexistuje. Lze zvolit: {names}.',
  },
  sheetSkipped: {
    en: 'The sheet “{name}” was not read, as its columns are not known.',
    cs: 'List „{name}“ nebyl načten, protože jeho sloupce nejsou známy.',
  },
  columnSkipped: {
    en: 'Column {column}, “{name}”, was not read, as its field is not known. Put a path such as 500$a in its header.',
    cs: 'Sloupec {column} („{name}“) nebyl načten, protože není známo jeho pole. Do jeho záhlaví napište cestu, např. 500$a.',
  },
  guessed: { en: 'Columns read: {columns}.', cs: 'Načtené sloupce: {columns}.' },
});

export interface TableOptions extends RowSettings {
  readonly template?: Template;
  /** The path of each column in order, empty for one that is not read. Guessed from the header unless given. */
  readonly columns?: readonly string[];
  /** All those with known columns unless given. */
  readonly sheet?: string;
  /** Hears what the words of a header were taken for. */
  readonly onGuess?: (guess: Message) => void;
}

/** Throws an InputError that lists the names. */
export function templateNamed(name: string): Template {
  const template = TEMPLATES.find(({ id }) => id === name);
  if (template) return template;
  throw new InputError(messages.noTemplate({ name, names: TEMPLATES.map(({ id }) => id).join(', ') }));
}

/** A warning for each column that has no path, though it has a name or values. */
function skippedColumns({ top }: Pick<Sheet, 'top'>, { headerRow, paths }: Mapping): Finding[] {
  const rows = top.filter(({ number }) => number >= headerRow);
  return paths.flatMap((path, at) => {
    const name = rows.map(({ cells }) => cells[at]?.trim()).find(Boolean);
    if (path || !name) return [];
    const values = { column: columnLetters(at), name: name.slice(0, 60) };
    return tableNote('table-column-skipped', 'warning', messages.columnSkipped(values));
  });
}

async function planOf({ top }: Sheet, { template, columns }: TableOptions): Promise<TablePlan> {
  const plan = await guessPlan(top, template);
  if (!columns) return plan;
  const width = top.find(({ number }) => number === plan.mapping.headerRow)?.cells.length ?? 0;
  const paths = [...columns, ...Array<string>(Math.max(0, width - columns.length)).fill('')];
  return { ...plan, mapping: { ...plan.mapping, paths } };
}

function guessOf({ top }: Sheet, { headerRow, paths }: Mapping): Message {
  const names = top.find(({ number }) => number === headerRow)?.cells ?? [];
  const pairs = paths.flatMap((path, at) =>
    path ? `${names[at]?.replace(/\s+/g, ' ').trim()} → ${path}` : [],
  );
  return messages.guessed({ columns: pairs.join(', ') });
}

function entryOf({ row, state, notes }: TableRecord, number: number, more: readonly Finding[]): RecordEntry {
  const settled = settle(state.record);
  const own = notes.map((note) => ({ ...note, location: settled.fromDraft(note.location) ?? note.location }));
  const findings = [...more, ...own];
  return {
    number,
    record: settled.record,
    findings,
    format: 'line',
    encoding: 'utf-8',
    verbatim: false,
    line: row,
  };
}

/** Reads tables without asking anything, for the command line and the library. What it leaves out, it reports. */
export function tableReader(options: TableOptions): TableReader {
  let made = 0;
  return async function* (chunks, encoding) {
    const all = await (await loadTableReading()).readSheets(chunks, encoding);
    const sheets = all.filter(({ name }) => !name || name === (options.sheet ?? name));
    if (options.sheet !== undefined && sheets.length === 0)
      throw new InputError(
        messages.noSheet({ name: options.sheet, names: all.map(({ name }) => name).join(', ') }),
      );
    const plans = await Promise.all(
      sheets.map(async (sheet) => ({ sheet, plan: await planOf(sheet, options) })),
    );
    const most = Math.max(0, ...plans.map(({ plan }) => plan.mapping.paths.filter(Boolean).length));
    // One known word does not make a list of books out of a sheet of loans or settings beside it.
    const known = plans.filter(({ plan }) => plan.mapping.paths.filter(Boolean).length >= (most > 1 ? 2 : 1));
    if (known.length === 0)
      throw new InputError(sheets.length > 0 ? messages.noHeader() : tableMessages.noRows());
    const untold = plans
      .filter((one) => !known.includes(one))
      .map(({ sheet: { name } }) =>
        tableNote('table-column-skipped', 'warning', messages.sheetSkipped({ name })),
      );
    let number = 0;
    for (const { sheet, plan } of known) {
      if (!options.columns) untold.push(...skippedColumns(sheet, plan.mapping));
      if (!options.columns && !plan.mapping.isLiteral) options.onGuess?.(guessOf(sheet, plan.mapping));
      for await (const records of sheetRecords(sheet, plan, options, made)) {
        made += records.length;
        yield records.map((record) => entryOf(record, ++number, untold.splice(0)));
      }
    }
    if (number === 0) throw new InputError(tableMessages.noRows());
  };
}
