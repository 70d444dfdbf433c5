import type { KeyboardEvent } from 'react';
import { chordOf } from '../commands/listening/keys.ts';
import { LIST_COMMANDS } from '../commands/records.ts';
import { returnToRecord } from '../commands/work.ts';
import { getState, workspace } from '../workspace.ts';

const STEPS: Readonly<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 12,
  PageUp: -12,
  End: Infinity,
  Home: -Infinity,
};

function currentRow(): Promise<number> {
  return workspace.ask().rowOf(getState().current?.id ?? -1);
}

/** Selects from the record on the screen to this row. */
export async function selectUpTo(row: number): Promise<void> {
  const from = Math.max(await currentRow(), 0);
  await workspace.selectRows(true, Math.min(from, row), Math.max(from, row) + 1);
}

async function move(step: number, selecting: boolean): Promise<void> {
  const row = Math.max(0, Math.min((await currentRow()) + step, getState().overview.listed - 1));
  if (selecting) await selectUpTo(row);
  const [id] = await workspace.ask().listedIds(row, row + 1);
  if (id !== undefined) await workspace.showRecord(id);
}

async function toggleCurrent(): Promise<void> {
  const { selection, current } = getState();
  const row = await currentRow();
  if (current && row >= 0) await workspace.selectRows(!selection.has(current.id), row, row + 1);
}

const ACTIONS: Readonly<Record<string, () => unknown>> = {
  Space: toggleCurrent,
  Enter: returnToRecord,
  Delete: LIST_COMMANDS.delete.run,
  'Ctrl+A': () => workspace.selectRows(true),
};

let acting: Promise<unknown> = Promise.resolve();

/** Keys act one after another, as each waits for the worker. */
export function onTableKey(event: KeyboardEvent): void {
  const { key, shiftKey, altKey, repeat, target, currentTarget } = event;
  const step = altKey ? undefined : STEPS[key];
  const action = step ? (): Promise<void> => move(step, shiftKey) : ACTIONS[chordOf(event.nativeEvent) ?? ''];
  if (!action || target !== currentTarget) return;
  event.preventDefault();
  // A key held down must not run on after it is let go.
  acting = repeat && step ? Promise.resolve(action()) : acting.then(action, action);
}
