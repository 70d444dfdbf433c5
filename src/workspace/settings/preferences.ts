import { flavourOf } from '../../record/index.ts';
import { parseOverlay, templateLines } from '../../spec/index.ts';
import type { Session } from '../session.ts';
import { valueWrite } from '../storage/writes.ts';
import type { Settings } from './settings.ts';
import { checkSettings } from './settings.ts';

export async function updateSettings(session: Session, change: Partial<Settings>): Promise<void> {
  // Otherwise the defaults would be written over the stored settings.
  if (!session.state.started) await session.inTurn(async () => undefined);
  const settings = { ...session.state.settings, ...change };
  session.set({ settings, language: session.host.language(settings.language) });
  session.storage.write([valueWrite('settings', settings)]);
  if (change.profile || change.disabledRules || change.overlays) {
    await Promise.all([session.worker.configure(checkSettings(settings)), session.inspector.restart()]);
  }
}

export function switchRule(session: Session, rule: string, on: boolean): Promise<void> {
  const others = session.state.settings.disabledRules.filter((id) => id !== rule);
  return updateSettings(session, { disabledRules: on ? others : [...others, rule] });
}

/** Throws an InputError that names the place of a fault. */
export async function loadOverlay(session: Session, file: File): Promise<void> {
  const overlay = { name: file.name, schema: await parseOverlay(await file.text()) };
  const others = session.state.settings.overlays.filter(({ name }) => name !== file.name);
  await updateSettings(session, { overlays: [...others, overlay] });
}

/** Keeps the record on the screen as a template; one of the same name is replaced. */
export async function saveTemplate(session: Session, name: string): Promise<void> {
  const { current, settings } = session.state;
  if (!current?.state) return;
  const [id, flavour] = [`own:${name}`, flavourOf(current.state)];
  const template = {
    id,
    label: { cs: name, en: name },
    flavour,
    lines: templateLines(current.state.record, flavour),
  };
  await updateSettings(session, {
    templates: [...settings.templates.filter((old) => old.id !== id), template],
  });
}

export async function exportSettings(session: Session): Promise<void> {
  const { settingsText } = await import('./settings-file.ts');
  const content = new Blob([settingsText(session.state.settings)], { type: 'application/json' });
  session.host.download(content, 'listek-settings.json');
}

/** Throws an InputError that names the place of a fault. */
export async function importSettings(session: Session, file: File): Promise<void> {
  const { parseSettings } = await import('./settings-file.ts');
  await updateSettings(session, await parseSettings(await file.text(), session.state.settings));
}
