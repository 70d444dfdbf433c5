import { controlNumber, defineMessages } from '../../record/index.ts';
import { fileLabel, fileOf } from '../../workspace/index.ts';
import type { Command } from '../commands/command.ts';
import { t } from '../translate.ts';
import { getState, workspace } from '../workspace.ts';
import { openComparison } from './open.ts';

const messages = defineMessages({
  chooseTwo: {
    en: 'Select two records in the list, or one to compare with the record on the screen.',
    cs: 'Vyberte v seznamu dva záznamy, nebo jeden k porovnání se zobrazeným záznamem.',
  },
  unreadable: { en: 'An unreadable record cannot be compared.', cs: 'Nečitelný záznam nelze porovnat.' },
});

async function compareSelected(): Promise<void> {
  const { selection, current, files } = getState();
  const isShownOne = current && (selection.size === 1 || selection.has(current.id));
  const [left, right, third] = new Set(isShownOne ? [current.id, ...selection] : selection);
  if (left === undefined || right === undefined || third !== undefined)
    return workspace.tell('notice', messages.chooseTwo());
  await workspace.showRecord(left);
  const record = (await workspace.fetchRecord(right))?.record;
  if (!record || !getState().current?.state) return workspace.tell('error', messages.unreadable());
  const file = files.find(({ id }) => id === fileOf(right));
  const source = [file && t(fileLabel(file, files)), controlNumber(record)].filter(Boolean).join(', ');
  openComparison({ record, source });
}

export const COMPARE: Command = {
  label: { en: 'Compare two records…', cs: 'Porovnat dva záznamy…' },
  enabled: () => getState().overview.total > 1,
  run: compareSelected,
};
