import type { Encoding, Row, Sheet } from '../../../formats/index.ts';
import { loadTableReading } from '../../../formats/index.ts';
import type { RowSettings, TablePlan } from '../../../inspect/index.ts';
import { loadTableImport } from '../../../inspect/index.ts';
import { InputError } from '../../../record/index.ts';
import { pack } from '../../storage/packing.ts';
import type { Rewrite } from '../../storage/transaction.ts';
import { chunksOf } from '../reading/indexing.ts';
import type { Job } from '../jobs.ts';
import { addition } from './rewrites.ts';

export interface TableSource {
  readonly bytes: Blob;
  /** Detected unless given. */
  readonly encoding?: Encoding;
}

/** What the page needs of a sheet to ask how it is to be read. */
export interface SheetPreview {
  readonly name: string;
  readonly top: readonly Row[];
  /** How many rows are not empty. */
  readonly rows: number;
  /** Undefined in a workbook. */
  readonly encoding?: Encoding;
}

export interface TableRequest extends TableSource {
  /** The index of the sheet among the previews. */
  readonly sheet: number;
  readonly plan: TablePlan;
  readonly settings: RowSettings;
}

async function sheetsOf({ bytes, encoding }: TableSource, job: Job): Promise<Sheet[]> {
  const sheets = await (
    await loadTableReading()
  ).readSheets(
    chunksOf(() => bytes, job),
    encoding,
  );
  if (sheets.length === 0) throw new InputError((await loadTableImport()).tableMessages.noRows());
  return sheets;
}

export async function previewSheets(source: TableSource, job: Job): Promise<SheetPreview[]> {
  const previews: SheetPreview[] = [];
  for (const sheet of await sheetsOf(source, job)) {
    let rows = 0;
    for await (const batch of sheet.rows) rows += batch.length;
    previews.push({ name: sheet.name, top: sheet.top, rows, encoding: sheet.encoding?.() });
  }
  return previews;
}

/** A new record for each row, which needs nothing of the table from then on. */
export async function tableAdditions(
  request: TableRequest,
  nextId: () => number,
  job: Job,
): Promise<Rewrite[]> {
  const { sheetRecords, tableMessages } = await loadTableImport();
  // Making the records is nearly all of the work, so reading the bytes shows no progress of its own.
  const sheet = (await sheetsOf(request, { ...job, step: () => job.step(0) }))[request.sheet];
  const rows: Row[] = [];
  for await (const batch of sheet?.rows ?? []) for (const row of batch) rows.push(row);
  const rewrites: Rewrite[] = [];
  for await (const records of sheetRecords({ ...sheet, rows: [rows] }, request.plan, request.settings)) {
    for (const { state, notes } of records)
      rewrites.push(addition(nextId(), pack(state, notes), { isNew: true }));
    await job.step(rewrites.length / rows.length);
  }
  if (rewrites.length === 0) throw new InputError(tableMessages.noRows());
  return rewrites;
}
