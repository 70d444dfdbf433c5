import type { FieldOffer, OfferContext } from '../../inspect/index.ts';
import { fieldOffers } from '../../inspect/index.ts';
import { getState, workspace } from '../workspace.ts';
import type { Command } from './command.ts';

/** Each gives its offers for the field with index `at`. The key takes the first offer of all. */
const SOURCES: readonly ((context: OfferContext, at: number) => readonly FieldOffer[])[] = [fieldOffers];

export function offersAtCursor(): FieldOffer[] {
  const [context, at] = [workspace.offerContext(), getState().cursor?.field];
  return context && at !== undefined ? SOURCES.flatMap((source) => source(context, at)) : [];
}

/** One undo step. The cursor stays in its field, so that typing goes on. */
export function takeOffer({ edits }: FieldOffer): void {
  const { cursor } = getState();
  const at = cursor?.field ?? -1;
  const field = edits.reduce((now, edit) => now + Number(edit.type === 'insertField' && edit.at <= now), at);
  workspace.edit(edits, { focus: cursor && field !== at ? { ...cursor, field } : undefined });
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
