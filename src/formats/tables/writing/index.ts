import tables from '../../../../fieldspecs/tables.json';
import type { Finding, Flavour, Language, MarcRecord } from '../../../record/index.ts';
import { defineMessages, detectFlavour } from '../../../record/index.ts';
import { parseVerbatim } from '../../iso2709/fields.ts';
import { error, warning } from '../../report.ts';
import type { RecordWriter, WriteResult } from '../../write.ts';
import { onOneLine } from '../cell-safety.ts';
import type { Column } from '../columns.ts';
import { cellOf, parseColumns } from '../columns.ts';
import type { TableFormat } from '../table.ts';
import { createCsvWriter } from './csv.ts';

const messages = defineMessages({
  unread: {
    en: 'The record could not be read, so it has no row.',
    cs: 'Záznam se nepodařilo načíst, a proto nemá svůj řádek.',
  },
  emptyRow: {
    en: 'The record has none of the chosen columns, so its row is empty.',
    cs: 'Záznam nemá žádný ze zvolených sloupců, jeho řádek je proto prázdný.',
  },
  otherKind: {
    en: 'The columns were chosen for the first record, which is of another format or kind. Name the columns, or write such records separately.',
    cs: 'Sloupce byly zvoleny podle prvního záznamu, který má jiný formát nebo druh. Zadejte sloupce, nebo takové záznamy zapište zvlášť.',
  },
  controlCharacter: {
    en: '{path} has a line break or another control character. The cell has a space in its place.',
    cs: '{path} obsahuje konec řádku nebo jiný řídicí znak. V buňce je místo něj mezera.',
  },
  longCell: {
    en: '{path} is longer than the {#limit} characters that an XLSX cell holds. Leave the column out, or write CSV.',
    cs: '{path} přesahuje {#limit} znaků, které pojme buňka XLSX. Sloupec vynechte, nebo zvolte CSV.',
  },
  manyRows: {
    en: 'An XLSX sheet holds no more than {#limit} rows. Write CSV instead.',
    cs: 'List XLSX pojme nejvýše {#limit} řádků. Zvolte CSV.',
  },
});

const XLSX_LIMITS = { cell: 32_767, rows: 1_048_576 };

export interface TableWriteOptions {
  /** Paths. Those usual for the first record's flavour unless given. */
  readonly columns?: readonly string[];
  /** Chooses the separator of CSV. */
  readonly language?: Language;
}

export function defaultColumns(flavour: Flavour): readonly string[] {
  return tables.defaultColumns[flavour];
}

function xlsxObstacle(
  cells: readonly string[],
  columns: readonly Column[],
  rows: number,
): Finding | undefined {
  if (rows === XLSX_LIMITS.rows) return error('table-limit', messages.manyRows({ limit: XLSX_LIMITS.rows }));
  const { path, tag = '' } = columns[cells.findIndex(({ length }) => length > XLSX_LIMITS.cell)] ?? {};
  return path
    ? error('table-limit', messages.longCell({ path, limit: XLSX_LIMITS.cell }), { tag })
    : undefined;
}

/** A writer of a row for each record, under a header of paths. Throws an InputError for a column that is no path. */
export async function createTableWriter(
  format: TableFormat,
  options: TableWriteOptions,
): Promise<RecordWriter> {
  const chosen = options.columns?.length ? parseColumns(options.columns) : undefined;
  const writer =
    format === 'csv'
      ? createCsvWriter(options.language ?? 'en')
      : (await import('./xlsx.ts')).createXlsxWriter();
  let layout: { readonly columns: readonly Column[]; readonly flavour: Flavour } | undefined;
  let rows = 1;

  function start(flavour: Flavour): NonNullable<typeof layout> {
    const columns = chosen ?? parseColumns(defaultColumns(flavour));
    writer.header(columns.map(({ path }) => path));
    return { columns, flavour };
  }

  function writeRecord(record: MarcRecord): WriteResult {
    const { columns, flavour } = (layout ??= start(detectFlavour(record)));
    const findings: Finding[] = [];
    const cells = columns.map((column) => {
      const cell = cellOf(record, column);
      const line = onOneLine(cell);
      const { path, tag } = column;
      if (line !== cell)
        findings.push(warning('table-cell-changed', messages.controlCharacter({ path }), { tag }));
      return line;
    });
    const obstacle = format === 'xlsx' && xlsxObstacle(cells, columns, rows);
    if (obstacle) return { written: false, findings: [obstacle] };
    if (!cells.some(Boolean)) findings.push(warning('table-columns-unfit', messages.emptyRow()));
    else if (!chosen && detectFlavour(record) !== flavour)
      findings.push(warning('table-columns-unfit', messages.otherKind()));
    writer.row(cells);
    rows += 1;
    return { written: true, findings };
  }

  return {
    write(item) {
      const record = item.record ?? (item.verbatim && item.bytes ? parseVerbatim(item.bytes) : undefined);
      return record
        ? writeRecord(record)
        : { written: false, findings: [error('not-written', messages.unread())] };
    },
    flush: () => writer.flush(),
    finish() {
      layout ??= start('marc21-bib');
      return writer.finish();
    },
  };
}

export { cellOf, parseColumn } from '../columns.ts';
