import type { Location, RecordState } from '../../record/index.ts';
import { fieldOrigins } from '../../record/index.ts';
import type { Session } from '../session.ts';
import { dispatchState } from './dispatch-state.ts';

// What follows from an edit is completed when the cataloguer leaves its place, as an undo step of its own.

/** Notes an edit that is about to be made to the record on the screen. */
export function beginEdit(session: Session): void {
  const { current, cursor } = session.state;
  if (current?.state && session.unassisted?.id !== current.id)
    session.unassisted = { id: current.id, before: current.state, place: cursor };
}

function followed(
  place: Location | undefined,
  before: RecordState,
  after: RecordState,
): Location | undefined {
  if (place?.field === undefined) return place;
  const field = fieldOrigins(before.record.fields, after.record.fields).indexOf(place.field);
  return field < 0 || field === place.field ? place : { ...place, field };
}

/** Completes what follows from the edits since `beginEdit`. */
export function finishEdit(session: Session): void {
  const [{ unassisted }, { current, settings, cursor, focusRequest }] = [session, session.state];
  session.unassisted = undefined;
  if (!unassisted || !current?.state || current.id !== unassisted.id || current.gone || !settings.assistance)
    return;
  const assistance = session.inspector.ready?.assist(unassisted.before, current.state);
  if (!assistance) return;
  // A field that it adds moves those below, and the cursor with them.
  const location = followed(cursor, current.state, assistance.state);
  dispatchState(session, assistance.state, { focus: location });
  const isRequested = focusRequest !== undefined && focusRequest.location === cursor && location !== cursor;
  session.set({ assisted: assistance.places, cursor: location });
  if (isRequested && location) session.goTo(location, focusRequest.caret);
}

/** Takes note of where the focus is. Leaving the subfield that was typed in ends that edit. */
export function setCursor(session: Session, cursor: Location | undefined): void {
  const { place } = session.unassisted ?? {};
  session.set({ cursor });
  if (place?.field !== cursor?.field || place?.subfield !== cursor?.subfield) finishEdit(session);
}
