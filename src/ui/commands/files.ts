import { fileOf } from '../../workspace/index.ts';
import { openDialog, setScreen } from '../screen.ts';
import { getState, workspace } from '../workspace.ts';
import type { Command } from './command.ts';

/** Asks first if anything would be lost. */
export async function closeFiles(files: readonly number[]): Promise<void> {
  const loss = await workspace.lossOnClosing(files);
  if (!loss) return workspace.closeFiles(files);
  setScreen({ closing: { files, loss } });
  openDialog('close');
}

/** The chosen file, or that of the record on the screen. */
function fileAtHand(): number | undefined {
  const { query, current } = getState();
  return query.file ?? (current && fileOf(current.id));
}

/** The commands for one file; for the one at hand unless given. */
export function fileCommands(given?: number): Record<'save' | 'export' | 'rename' | 'close', Command> {
  const on = (act: (file: number) => unknown): Pick<Command, 'enabled' | 'run'> => ({
    enabled: () => (given ?? fileAtHand()) !== undefined,
    run: () => act(given ?? fileAtHand() ?? -1),
  });
  const rename = (file: number): void => {
    setScreen({ renaming: file });
    openDialog('rename');
  };
  return {
    save: {
      label: { en: 'Save to the file', cs: 'Uložit do souboru' },
      keys: ['Ctrl+Shift+S'],
      ...on(workspace.saveFile),
    },
    export: {
      label: { en: 'Export the file (.mrc)', cs: 'Exportovat soubor (.mrc)' },
      ...on((file) => workspace.exportRecords({ format: 'mrc', scope: { file } })),
    },
    rename: { label: { en: 'Rename the file…', cs: 'Přejmenovat soubor…' }, ...on(rename) },
    close: { label: { en: 'Close the file', cs: 'Zavřít soubor' }, ...on((file) => closeFiles([file])) },
  };
}
