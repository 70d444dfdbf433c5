import form from '../../../fieldspecs/form.json';
import { proposedHeading } from '../../authority/index.ts';
import type { DataField } from '../../record/index.ts';
import { LEADER_TAG, defineMessages } from '../../record/index.ts';
import { periodEdits } from '../../validate/index.ts';
import { COMPARE } from '../compare/commands.ts';
import { focusInPane } from '../panes/arrangement.ts';
import { getScreen, openDialog, setScreen } from '../screen.ts';
import { getState, workspace } from '../workspace.ts';
import type { Command } from './command.ts';
import { currentRecord, fieldAtCursor } from './cursor.ts';

const CONVERTING = ['převést UNIMARC', 'převod', 'convert UNIMARC'];

const messages = defineMessages({
  noPeriod: {
    en: 'No 648 names a period that 045 lacks. You can also type a period in words into 045 $a.',
    cs: 'Žádné pole 648 neuvádí období, které v poli 045 chybí. Období lze také napsat slovy přímo do 045 $a.',
  },
});

const hasMany = (): boolean => getState().overview.total > 1;
const isEditable = (): boolean => currentRecord() !== undefined;

function headingAtCursor(): DataField | undefined {
  const isBook = getState().current?.inspection?.specification.flavour === 'marc21-bib';
  return isBook ? proposedHeading(fieldAtCursor()?.field) : undefined;
}

function addPeriods(): void {
  const record = currentRecord();
  const edits = record ? periodEdits(record) : [];
  const [first] = edits;
  if (first && 'field' in first) workspace.edit(edits, { focus: { tag: first.field.tag, field: first.at } });
  else workspace.tell('notice', messages.noPeriod());
}

/** Commands for the record on the screen. */
export const RECORD_COMMANDS = {
  continueInMarc21: {
    label: { en: 'Continue in MARC 21', cs: 'Pokračovat v MARC 21' },
    aliases: CONVERTING,
    enabled: () => getState().current?.inspection?.conversion !== undefined,
    run: () => workspace.continueInMarc21({ tag: LEADER_TAG }),
  },
  periods: {
    label: { en: 'Fill 045 from 648', cs: 'Doplnit 045 podle 648' },
    enabled: () => getState().current?.inspection?.specification.flavour === 'marc21-bib',
    run: addPeriods,
  },
  status: {
    label: { en: 'Add a 906 status…', cs: 'Přidat stavové pole 906…' },
    keys: ['F10'],
    enabled: () =>
      getState().current?.inspection?.specification.fields.get(form.statusTag)?.subfields?.get('a')
        ?.layout !== undefined,
    run: () => openDialog('status'),
  },
  character: {
    label: { en: 'Insert a special character…', cs: 'Vložit zvláštní znak…' },
    keys: ['F9'],
    enabled: isEditable,
    run: () => openDialog('characters'),
  },
  derive: {
    label: { en: 'Derive a new record', cs: 'Odvodit nový záznam' },
    enabled: isEditable,
    run: () => workspace.deriveRecord(),
  },
  propose: {
    label: { en: 'Propose an authority for this heading', cs: 'Navrhnout autoritu pro toto záhlaví' },
    enabled: () => headingAtCursor() !== undefined,
    run() {
      const heading = headingAtCursor();
      if (heading) void workspace.proposeAuthority(heading);
    },
  },
  template: {
    label: { en: 'Save as a template…', cs: 'Uložit jako šablonu…' },
    enabled: isEditable,
    run: () => openDialog('template'),
  },
} satisfies Record<string, Command>;

/** Commands for the selected records, or for the one on the screen when none is selected. */
export const LIST_COMMANDS = {
  duplicate: {
    label: { en: 'Duplicate records', cs: 'Duplikovat záznamy' },
    run: () => workspace.duplicateRecords(workspace.chosenRecords()),
  },
  move: {
    label: { en: 'Move records to another file…', cs: 'Přesunout záznamy do jiného souboru…' },
    run: () => openDialog('move'),
  },
  copy: {
    label: { en: 'Copy records to another file…', cs: 'Zkopírovat záznamy do jiného souboru…' },
    run: () => openDialog('copy'),
  },
  compare: COMPARE,
  delete: {
    label: { en: 'Delete records', cs: 'Smazat záznamy' },
    run: () => workspace.runOperation(workspace.chosenRecords(), { type: 'deleteRecords' }),
  },
  batch: {
    label: { en: 'Batch change and recipes…', cs: 'Hromadná změna a recepty…' },
    keys: ['Ctrl+H'],
    run: () => openDialog('batch'),
  },
  convertAll: {
    label: { en: 'Continue in MARC 21 with all records', cs: 'Pokračovat v MARC 21 se všemi záznamy' },
    aliases: CONVERTING,
    enabled: () => getState().overview.unimarc > 0 || RECORD_COMMANDS.continueInMarc21.enabled(),
    run: () => workspace.runOperation('all', { type: 'recipe', recipe: { steps: [{ convert: 'marc21' }] } }),
  },
} satisfies Record<string, Command>;

export const FINDING_COMMANDS = {
  byField: {
    label: { en: 'Search by field…', cs: 'Hledat podle polí…' },
    keys: ['Shift+F3'],
    enabled: hasMany,
    run: () => openDialog('fieldSearch'),
  },
  countValues: {
    label: { en: 'Count values…', cs: 'Spočítat hodnoty…' },
    enabled: hasMany,
    run: () => openDialog('countValues'),
  },
  duplicates: {
    label: { en: 'Find duplicates…', cs: 'Najít duplicity…' },
    enabled: () => hasMany() || getState().files.length > 1,
    run: () => openDialog('duplicates'),
  },
} satisfies Record<string, Command>;

export const TABLE_COMMANDS = {
  selectAll: {
    label: { en: 'Select all listed records', cs: 'Vybrat všechny zobrazené záznamy' },
    enabled: hasMany,
    run: () => workspace.selectRows(true),
  },
  selectNone: {
    label: { en: 'Clear the selection', cs: 'Zrušit výběr' },
    enabled: () => getState().selection.size > 0,
    run: () => workspace.clearSelection(),
  },
  widen: {
    label: { en: 'Wide or narrow table', cs: 'Široká či úzká tabulka' },
    enabled: hasMany,
    run: () => setScreen({ wideTable: !getScreen().wideTable }),
  },
  columns: { label: { en: 'Columns…', cs: 'Sloupce…' }, enabled: hasMany, run: () => openDialog('columns') },
} satisfies Record<string, Command>;

/** Through the files in their order, and then all of them. */
function chooseNextFile(): Promise<void> {
  const { files, query } = getState();
  return workspace.chooseFile(files[files.findIndex(({ id }) => id === query.file) + 1]?.id);
}

export const MOVING_COMMANDS: readonly Command[] = [
  {
    label: { en: 'Next file', cs: 'Další soubor' },
    keys: ['Alt+Shift+PageDown'],
    enabled: () => getState().files.length > 1,
    run: chooseNextFile,
  },
  {
    label: { en: 'Next record', cs: 'Další záznam' },
    keys: ['Alt+PageDown'],
    enabled: hasMany,
    run: () => workspace.showNeighbour(1),
  },
  {
    label: { en: 'Previous record', cs: 'Předchozí záznam' },
    keys: ['Alt+PageUp'],
    enabled: hasMany,
    run: () => workspace.showNeighbour(-1),
  },
  {
    label: { en: 'Search the records', cs: 'Hledat v záznamech' },
    keys: ['F3'],
    enabled: hasMany,
    run: () => focusInPane('records', '[type=search]'),
  },
];
