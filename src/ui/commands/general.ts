import { FORMATS } from '../../formats/index.ts';
import type { Template } from '../../spec/index.ts';
import { TEMPLATES } from '../../spec/index.ts';
import { pickFiles } from '../controls/pick-files.ts';
import { FORMAT_NAMES } from '../names.ts';
import type { Screen } from '../screen.ts';
import { openDialog, setScreen } from '../screen.ts';
import { getState, workspace } from '../workspace.ts';
import type { Command } from './command.ts';
import { closeFiles, fileCommands } from './files.ts';
import { EXPORT_TABLE, OPEN_TABLE } from './tables.ts';

export function hasRecord(): boolean {
  return getState().current !== undefined;
}

/** The commands that need none of the editor's code. */
function openSettings(settingsPage: Screen['settingsPage']): void {
  setScreen({ settingsPage });
  openDialog('settings');
}

export const GENERAL = {
  open: {
    label: { en: 'Open files', cs: 'Otevřít soubory' },
    keys: ['Ctrl+O'],
    run: async () => workspace.openFiles(await pickFiles()),
  },
  openTable: OPEN_TABLE,
  paste: { label: { en: 'Paste records', cs: 'Vložit záznamy' }, run: () => openDialog('paste') },
  search: {
    label: { en: 'Find in other catalogues', cs: 'Najít v jiných katalozích' },
    keys: ['Ctrl+Shift+F'],
    run: () => openDialog('search'),
  },
  export: {
    label: { en: 'Export .mrc', cs: 'Exportovat .mrc' },
    keys: ['Ctrl+S'],
    enabled: hasRecord,
    run: () => workspace.exportRecords({ format: 'mrc' }),
  },
  undo: {
    label: { en: 'Undo', cs: 'Zpět' },
    keys: ['Ctrl+Z'],
    scope: 'record',
    enabled: () => getState().canUndo,
    run: () => workspace.undo(),
  },
  redo: {
    label: { en: 'Redo', cs: 'Znovu' },
    keys: ['Ctrl+Y', 'Ctrl+Shift+Z'],
    scope: 'record',
    enabled: () => getState().canRedo,
    run: () => workspace.redo(),
  },
  closeAll: {
    label: { en: 'Close all records', cs: 'Zavřít všechny záznamy' },
    enabled: () => getState().files.length > 0,
    run: () => closeFiles(getState().files.map(({ id }) => id)),
  },
  save: fileCommands().save,
  settings: {
    label: { en: 'Settings', cs: 'Nastavení' },
    aliases: ['sigla', 'pravidla', 'rules', 'vzhled', 'appearance'],
    run: () => openSettings('general'),
  },
  authorities: {
    label: { en: 'Load authorities…', cs: 'Načíst autority…' },
    run: () => openSettings('authorities'),
  },
  guide: {
    label: { en: 'Guide (help)', cs: 'Příručka (nápověda)' },
    keys: ['F1'],
    run: () => openDialog('guide'),
  },
  commands: { label: { en: 'Commands', cs: 'Příkazy' }, keys: ['Ctrl+K'], run: () => openDialog('commands') },
} satisfies Record<string, Command>;

function templateCommand(template: Template): Command {
  return { label: template.label, run: () => workspace.newRecord(template) };
}

/** Bibliographic templates, authority templates, and the user's own. */
export function templateGroups(): Command[][] {
  const groups = [
    TEMPLATES.filter(({ flavour }) => flavour.endsWith('bib')),
    TEMPLATES.filter(({ flavour }) => !flavour.endsWith('bib')),
    getState().settings.templates,
  ];
  return groups.map((group) => group.map(templateCommand));
}

export const EXPORT_LISTED: Command = {
  label: { en: 'The listed records only (.mrc)', cs: 'Jen zobrazené záznamy (.mrc)' },
  enabled: () => getState().overview.listed > 0 && getState().overview.listed < getState().overview.total,
  run: () => workspace.exportRecords({ format: 'mrc', scope: 'listed' }),
};

/** The ways to export other than the button's. */
export function exportGroups(): Command[][] {
  const { selection, overview, current, settings } = getState();
  const { dropSystemFields } = settings;
  const scopes: Command[] = [
    {
      label: { en: 'This record only (.mrc)', cs: 'Jen tento záznam (.mrc)' },
      run: () => workspace.exportRecords({ format: 'mrc', scope: current ? [current.id] : [] }),
    },
    {
      label: { en: 'The selection only (.mrc)', cs: 'Jen vybrané záznamy (.mrc)' },
      enabled: () => selection.size > 0,
      run: () => workspace.exportRecords({ format: 'mrc', scope: [...selection] }),
    },
    EXPORT_LISTED,
    {
      label: { en: 'Unconverted UNIMARC (.mrc)', cs: 'Nepřevedený UNIMARC (.mrc)' },
      enabled: () => overview.unimarc > 0 || current?.inspection?.conversion !== undefined,
      run: () => workspace.exportRecords({ format: 'mrc', unconverted: true }),
    },
    {
      label: { en: 'For the union catalogue…', cs: 'Pro Souborný katalog…' },
      run: () => openDialog('union'),
    },
  ];
  const systemFields: Command = {
    label: dropSystemFields
      ? { en: 'Keep system fields (now left out)', cs: 'Zachovat systémová pole (nyní se vynechávají)' }
      : { en: 'Leave out system fields (FMT, SYS, CAT)', cs: 'Vynechávat systémová pole (FMT, SYS, CAT)' },
    run: () => workspace.updateSettings({ dropSystemFields: !dropSystemFields }),
  };
  const formats = FORMATS.map((format) => ({
    label: FORMAT_NAMES[format],
    run: () => workspace.exportRecords({ format }),
  }));
  return [[GENERAL.save], [...formats, EXPORT_TABLE], scopes, [systemFields]];
}
