import type { Language, Message } from '../record/index.ts';
import { defineMessages } from '../record/index.ts';
import { templateLines } from '../spec/index.ts';
import { inspectAfresh } from './current.ts';
import { checkSettings, desk } from './desk-client.ts';
import { download } from './exporting.ts';
import { flavourOf } from '../record/index.ts';
import { save } from './saving.ts';
import type { Settings } from './settings.ts';
import { saveValue } from './storage.ts';
import { chooseLanguage, getState, setState, tell } from './store.ts';

const messages = defineMessages({
  authorities: {
    en: 'Headings loaded from “{name}”: {count}.',
    cs: 'Načteno záhlaví ze souboru „{name}“: {count}.',
  },
  noAuthorities: {
    en: '“{name}” holds no authority records.',
    cs: 'Soubor „{name}“ neobsahuje autoritní záznamy.',
  },
});

export async function updateSettings(change: Partial<Settings>): Promise<void> {
  const settings = { ...getState().settings, ...change };
  setState({ settings, language: chooseLanguage(settings.language) });
  const saving = save(() => saveValue('settings', settings));
  if (change.profile || change.disabledRules || change.overlays) {
    await Promise.all([desk().configure(checkSettings(settings)), inspectAfresh()]);
  }
  await saving;
}

export function setLanguage(language: Language): Promise<void> {
  const address = new URL(location.href);
  address.searchParams.delete('lang');
  history.replaceState(null, '', address);
  return updateSettings({ language });
}

export function switchRule(rule: string, on: boolean): Promise<void> {
  const others = getState().settings.disabledRules.filter((id) => id !== rule);
  return updateSettings({ disabledRules: on ? others : [...others, rule] });
}

/** Throws an InputError that names the place of a fault. */
export async function loadOverlay(file: File): Promise<void> {
  const { parseOverlay } = await import('../spec/overlay.ts');
  const overlay = { name: file.name, schema: parseOverlay(await file.text()) };
  const others = getState().settings.overlays.filter(({ name }) => name !== file.name);
  await updateSettings({ overlays: [...others, overlay] });
}

/** Keeps the record on the screen as a template; one of the same name is replaced. */
export async function saveTemplate(name: string): Promise<void> {
  const { current, settings } = getState();
  if (!current?.state) return;
  const [id, flavour] = [`own:${name}`, flavourOf(current.state)];
  const template = {
    id,
    label: { cs: name, en: name },
    flavour,
    lines: templateLines(current.state.record, flavour),
  };
  await updateSettings({ templates: [...settings.templates.filter((old) => old.id !== id), template] });
}

export async function exportSettings(): Promise<void> {
  const { settingsText } = await import('./settings-file.ts');
  download(
    new Blob([settingsText(getState().settings)], { type: 'application/json' }),
    'listek-settings.json',
  );
}

/** Throws an InputError that names the place of a fault. */
export async function importSettings(file: File): Promise<void> {
  const { parseSettings } = await import('./settings-file.ts');
  await updateSettings(parseSettings(await file.text(), getState().settings));
}

async function setAuthorityFiles(authorityFiles: readonly File[]): Promise<void> {
  setState({ authorityFiles, overview: await desk().overview() });
  await Promise.all([inspectAfresh(), save(() => saveValue('authorities', authorityFiles))]);
}

/** Resolves to what happened, for the caller to show. */
export async function loadAuthorities(file: File): Promise<Message | undefined> {
  const [count, name] = [await desk().loadAuthorities(file), file.name];
  if (typeof count !== 'number') return count;
  if (count === 0) return messages.noAuthorities({ name });
  await setAuthorityFiles([...getState().authorityFiles.filter((old) => old.name !== name), file]);
  return messages.authorities({ name, count });
}

export async function restoreAuthorities(files: readonly File[]): Promise<void> {
  setState({ authorityFiles: files });
  for (const file of files) {
    const loaded = await desk().loadAuthorities(file);
    if (typeof loaded === 'object') tell('error', loaded);
  }
  await inspectAfresh();
}

export async function clearAuthorities(): Promise<void> {
  await desk().clearAuthorities();
  await setAuthorityFiles([]);
}
