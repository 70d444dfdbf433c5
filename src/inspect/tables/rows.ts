import assistance from '../../../fieldspecs/assistance.json';
import type { Row, Sheet } from '../../formats/index.ts';
import { loadTableReading } from '../../formats/index.ts';
import type { Finding, Message, RecordState } from '../../record/index.ts';
import { WHOLE_RECORD, defineMessages, detectFlavour, settle } from '../../record/index.ts';
import type { TemplateContext } from '../../spec/index.ts';
import { recordFromTemplate } from '../../spec/index.ts';
import { assist } from '../assistance/index.ts';
import type { CheckSettings } from '../settings.ts';
import { Specifications } from '../specifications.ts';
import type { TablePlan } from './plan.ts';

const messages = defineMessages({
  skipped: {
    en: 'Row {row} is no record, and was not read: “{text}”.',
    cs: 'Řádek {row} není záznam, a proto nebyl načten: „{text}“.',
  },
});

export interface RowSettings extends CheckSettings, TemplateContext {
  /** Completes what follows from the cells, as the editor does for what is typed. */
  readonly assistance: boolean;
}

export interface TableRecord {
  readonly row: number;
  /** With the template's unused drafts, as a new record in the editor has them. */
  readonly state: RecordState;
  readonly notes: readonly Finding[];
}

/** Far more than a title and its subtitle; a table with more such rows is told of in part. */
const MOST_SKIPPED_IN_A_ROW = 20;
const BATCH_ROWS = 100;

export function tableNote(rule: string, severity: Finding['severity'], message: Message): Finding {
  return { rule, severity, location: WHOLE_RECORD, message, fixes: [] };
}

let loaded: { readonly settings: CheckSettings; readonly specifications: Specifications } | undefined;

/** Kept from one sheet or preview to the next, as compiling a format takes longer than hundreds of rows. */
function specificationsFor(settings: CheckSettings): Specifications {
  const { profile, overlays = [] } = loaded?.settings ?? {};
  const isSame =
    profile === settings.profile &&
    overlays.length === settings.overlays.length &&
    overlays.every((overlay, at) => overlay === settings.overlays[at]);
  if (!loaded || !isSame) loaded = { settings, specifications: new Specifications(settings) };
  return loaded.specifications;
}

function textOf({ cells }: Row): string {
  return cells.join(' ').replace(/\s+/g, ' ').trim();
}

/**
 * The records of a sheet's rows: each is typed into the template and given the editor's assistance. A row that is no
 * record is told of on the record after it, or on the last. `numberedFrom` keeps the 001s of several sheets apart.
 */
export async function* sheetRecords(
  sheet: Pick<Sheet, 'rows' | 'notesOn'>,
  { mapping, template }: TablePlan,
  settings: RowSettings,
  numberedFrom = 0,
): AsyncGenerator<TableRecord[]> {
  const { RowTyping, isTotalRow, withOwnDates } = await loadTableReading();
  const specification = await specificationsFor(settings).load(template.flavour);
  const typing = new RowTyping(mapping, specification);
  const disabled = [...settings.disabledRules, ...(mapping.isLiteral ? assistance.rewording : [])];
  let count = numberedFrom;

  function recordOf(row: Row): TableRecord | undefined {
    // All the rows are made in one moment, so the time alone does not tell their numbers apart.
    const lines = template.lines.map((line) => line.replaceAll('{id}', `{id}-${count + 1}`));
    const typed = typing.type(row, recordFromTemplate({ ...template, lines }, settings));
    if (!typed) return undefined;
    count += 1;
    const { before, after, findings } = typed;
    const assisted = (settings.assistance && assist(before, after, specification, disabled)?.state) || after;
    const record = mapping.isLiteral ? typing.withCellsKept(after.record, assisted.record) : assisted.record;
    const state = {
      ...assisted,
      record: withOwnDates(record, template.flavour, row, mapping, settings.today),
    };
    const isPlain = detectFlavour(settle(state.record).record) === template.flavour || mapping.isLiteral;
    return {
      row: row.number,
      state: isPlain ? state : { ...state, flavour: template.flavour },
      notes: [...findings, ...(sheet.notesOn?.(state.record) ?? [])],
    };
  }

  const records: TableRecord[] = [];
  const skipped: Finding[] = [];
  const withSkipped = (record: TableRecord): TableRecord => ({
    ...record,
    notes: [...skipped.splice(0), ...record.notes],
  });
  let header: string | undefined;
  for await (const rows of sheet.rows) {
    for (const row of rows) {
      const text = textOf(row);
      if (row.number === mapping.headerRow) header = text;
      // A printed list repeats its header on each page.
      if (text === header) continue;
      const record = row.number < mapping.headerRow || isTotalRow(row) ? undefined : recordOf(row);
      if (record) records.push(withSkipped(record));
      else if (skipped.length < MOST_SKIPPED_IN_A_ROW)
        skipped.push(
          tableNote(
            'table-row-skipped',
            'notice',
            messages.skipped({ row: row.number, text: text.slice(0, 80) }),
          ),
        );
      if (records.length > BATCH_ROWS) yield records.splice(0, BATCH_ROWS);
    }
  }
  const last = records.pop();
  if (last) yield [...records, withSkipped(last)];
}
