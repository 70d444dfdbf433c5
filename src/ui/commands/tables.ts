import { pickFiles } from '../controls/pick-files.ts';
import { getScreen, openDialog, useScreen } from '../screen.ts';
import { getState, workspace } from '../workspace.ts';
import type { Command } from './command.ts';

export const OPEN_TABLE: Command = {
  label: { en: 'Open a spreadsheet and choose its columns…', cs: 'Otevřít tabulku a přiřadit sloupce…' },
  run: async () => workspace.openTables(await pickFiles()),
};

export const EXPORT_TABLE: Command = {
  label: { en: 'Spreadsheet (.xlsx, .csv)…', cs: 'Tabulka (.xlsx, .csv)…' },
  run: () => openDialog('table-export'),
};

/** Asks about each table that waits, once no other dialog is open. Closing the dialog ends the table's wait. */
export function listenForTables(): void {
  const askNext = (): void => {
    if (getState().tables.length > 0 && !getScreen().dialog) openDialog('table-import');
  };
  workspace.store.subscribe(askNext);
  useScreen.subscribe(({ dialog }, before) => {
    if (before.dialog === 'table-import' && dialog !== before.dialog) workspace.dismissTable();
    else askNext();
  });
}
