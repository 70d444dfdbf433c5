import type { OfferContext } from '../../inspect/index.ts';
import type { Session } from '../session.ts';
import { updateSettings } from '../settings/preferences.ts';
import { edit } from './editing.ts';
import { loadInspection } from './page-inspector.ts';

/** What offers for the record on the screen are made from. */
export function offerContext({ state: { current, settings } }: Session): OfferContext | undefined {
  if (!current?.state || !current.inspection) return undefined;
  const { flavour, profile } = current.inspection.specification;
  return { record: current.state.record, flavour, czech: profile.czech, sigla: settings.sigla };
}

/** Puts the question above the new record on the screen, unless it was ever put before. */
export async function askSigla(session: Session): Promise<void> {
  const { settings, current } = session.state;
  if (settings.sigla || settings.siglaAsked || !current) return;
  session.set({ asksSigla: current.id });
  await updateSettings(session, { siglaAsked: true });
}

/** Keeps the sigla and fills it into the record that asked. Without one, only the question goes. */
export async function answerSigla(session: Session, sigla?: string): Promise<void> {
  const asking = session.state.asksSigla;
  session.set({ asksSigla: undefined });
  if (!sigla) return;
  const [{ siglaEdits }] = await Promise.all([loadInspection(), updateSettings(session, { sigla })]);
  const context = offerContext(session);
  if (context && session.state.current?.id === asking) edit(session, siglaEdits(context));
}
