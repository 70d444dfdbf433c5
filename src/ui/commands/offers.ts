import type { FieldOffer, OfferContext } from '../../inspect/index.ts';
import { fieldOffers } from '../../inspect/index.ts';
import { getState, workspace } from '../workspace.ts';
import type { Command } from './command.ts';
import { subjectOffers } from './subject-offer.ts';

/** Each gives its offers for the field with index `at`. The key takes the first offer of all. */
const SOURCES: readonly ((context: OfferContext, at: number) => readonly FieldOffer[])[] = [
  fieldOffers,
  subjectOffers,
];

export function offersAtCursor(): FieldOffer[] {
  const [context, at] = [workspace.offerContext(), getState().cursor?.field];
  return context && at !== undefined ? SOURCES.flatMap((source) => source(context, at)) : [];
}

const TICKS = '.offers .ticks input';

export function returnToField(): void {
  const { cursor } = getState();
  if (cursor) workspace.goTo(cursor);
}

/** One undo step. The cursor stays in its field, so that typing goes on. */
export function takeOffer({ edits }: FieldOffer): void {
  const { cursor } = getState();
  const at = cursor?.field ?? -1;
  const field = edits.reduce((now, edit) => now + Number(edit.type === 'insertField' && edit.at <= now), at);
  const refocuses = field !== at || document.activeElement?.matches(TICKS);
  workspace.edit(edits, { focus: cursor && refocuses ? { ...cursor, field } : undefined });
}

export const TAKE_OFFER = {
  label: { en: 'Take the offer for this field', cs: 'Přijmout nabídku k tomuto poli' },
  keys: ['Alt+Enter'],
  scope: 'form',
  enabled: () => offersAtCursor().length > 0,
  run() {
    const [first] = offersAtCursor();
    if (first) takeOffer(first);
  },
} as const satisfies Command;

export const CHANGE_TICKS = {
  label: { en: 'Change the ticks', cs: 'Změnit zaškrtnutí' },
  keys: ['Alt+Shift+Enter'],
  scope: 'form',
  enabled: () => document.querySelector(TICKS) !== null,
  run: () => document.querySelector<HTMLElement>(TICKS)?.focus(),
} as const satisfies Command;
