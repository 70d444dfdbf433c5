import type { Encoding } from '../../formats/index.ts';
import type { RowSettings, TablePlan } from '../../inspect/index.ts';
import { loadTableImport } from '../../inspect/index.ts';
import type { Message } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';
import { putInView, refreshList } from '../editing/showing.ts';
import type { Session } from '../session.ts';
import { checkSettings } from '../settings/settings.ts';
import type { PendingTable } from '../state.ts';
import { newFile } from '../storage/file.ts';
import type { TableSource } from '../worker/changing/tables.ts';
import { ownFile, showAdded } from './adding.ts';

// A table is not kept as a file. Its rows become new records in a file of the user's own.

const messages = defineMessages({
  made: {
    en: '{#count} {count|record|records} made from the table, on the template “{template}”.',
    cs: 'Z tabulky {count|vznikl|vznikly|vzniklo} {#count} {count|záznam|záznamy|záznamů} podle šablony „{template}“.',
  },
  notRead: { en: 'The table was not read.', cs: 'Tabulka nebyla načtena.' },
  otherSheet: { en: 'Read another sheet', cs: 'Načíst další list' },
});

let opened = 0;

export function rowSettings({ state: { settings } }: Session): RowSettings {
  const { sigla, cataloguer, assistance } = settings;
  return { ...checkSettings(settings), sigla, cataloguer, assistance, today: new Date() };
}

function ask(session: Session, table: PendingTable): void {
  session.set({ tables: [...session.state.tables, table] });
}

/** Resolves to the reason if no record is made. */
async function addRows(
  session: Session,
  table: PendingTable,
  sheet: number,
  plan: TablePlan,
): Promise<Message | undefined> {
  const { bytes, encoding, name, sheets } = table;
  const title = [name.replace(/\.(?:csv|tsv|txt|xls[xm])$/i, ''), sheets.length > 1 && sheets[sheet]?.name];
  const target = name
    ? newFile(title.filter(Boolean).join(' – '), 'own', session.state.files)
    : ownFile(session);
  const request = { bytes, encoding, sheet, plan, settings: rowSettings(session) };
  const drafted = await session.worker.add({ to: target.id, table: request });
  if (!drafted || !('patch' in drafted)) return drafted;
  await showAdded(session, drafted, target);
  if (name) {
    putInView(session, target.id);
    await refreshList(session);
  }
  const next = { ...table, firstSheet: (sheet + 1) % sheets.length };
  const offer =
    sheets.length > 1 ? { label: messages.otherSheet(), take: () => ask(session, next) } : undefined;
  const made = messages.made({ count: drafted.count, template: plan.template.label });
  session.set({ notice: { severity: 'notice', messages: [made], offer } });
  return undefined;
}

/**
 * Reads a table at once if its header is paths, and otherwise puts it in `tables` for the user to map. A paste has no
 * name. Resolves to the reason if it cannot be read. To be called in turn.
 */
export async function openTable(
  session: Session,
  source: TableSource,
  name: string,
  isAsked = false,
): Promise<Message | undefined> {
  const sheets = await session.worker.previewTable(source);
  if (!Array.isArray(sheets)) return sheets;
  const { guessPlan } = await loadTableImport();
  const plans = await Promise.all(sheets.map(({ top }) => guessPlan(top)));
  const known = plans.map(({ mapping }) => mapping.paths.filter(Boolean).length);
  const table = { ...source, id: (opened += 1), name, sheets, firstSheet: known.indexOf(Math.max(...known)) };
  const [plan] = plans;
  const hasUnnamed = ({ mapping }: TablePlan): boolean =>
    sheets.some(({ top }) =>
      top.some(
        ({ number, cells }) =>
          number > mapping.headerRow && cells.some((cell, at) => cell.trim() && mapping.paths[at] === ''),
      ),
    );
  if (plan?.mapping.isLiteral && plans.length === 1 && !isAsked && !hasUnnamed(plan))
    return addRows(session, table, 0, plan);
  ask(session, table);
  return undefined;
}

/** Reads the table that is being asked about in another encoding. */
export async function recodeTable(session: Session, table: PendingTable, encoding: Encoding): Promise<void> {
  const sheets = await session.worker.previewTable({ bytes: table.bytes, encoding });
  if (!Array.isArray(sheets)) return sheets && session.tell('error', sheets);
  const { tables } = session.state;
  session.set({ tables: tables.map((one) => (one.id === table.id ? { ...one, encoding, sheets } : one)) });
}

/** Makes records of a sheet, as one undo step. */
export function importTable(
  session: Session,
  table: PendingTable,
  sheet: number,
  plan: TablePlan,
): Promise<void> {
  return session.inTurn(async () => {
    const reason = await addRows(session, table, sheet, plan);
    if (reason) session.tell('error', messages.notRead(), reason);
  });
}
