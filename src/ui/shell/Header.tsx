import type { ReactElement } from 'react';
import type { Language } from '../../record/index.ts';
import { PROFILES, profileNamed } from '../../spec/index.ts';
import { described, keyName } from '../commands/command.ts';
import { GENERAL, exportGroups, templateGroups } from '../commands/general.ts';
import { ActionMenu } from '../controls/ActionMenu.tsx';
import { Icon, IconButton } from '../controls/Icon.tsx';
import { PaneToggles } from '../panes/PaneToggles.tsx';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';

function setLanguage(language: Language): Promise<void> {
  const address = new URL(location.href);
  address.searchParams.delete('lang');
  history.replaceState(null, '', address);
  return workspace.updateSettings({ language });
}

export function Header(): ReactElement {
  const language = useWorkspace((state) => state.language);
  const profile = useWorkspace((state) => state.settings.profile);
  const working = useWorkspace((state) => state.current !== undefined);
  const hasFiles = useWorkspace((state) => state.files.length > 0);
  const canUndo = useWorkspace((state) => state.canUndo);
  const canRedo = useWorkspace((state) => state.canRedo);
  const other = language === 'cs' ? 'en' : 'cs';
  return (
    <header className="header">
      <h1>
        <img src="./icon.svg" alt="" />
        <span>Lístek</span>
      </h1>
      <ActionMenu label={t({ en: 'New record', cs: 'Nový záznam' })} groups={templateGroups}>
        {t({ en: 'New', cs: 'Nový' })} <Icon name="down" />
      </ActionMenu>
      <button className="quiet" title={described(GENERAL.open)} onClick={GENERAL.open.run}>
        {t({ en: 'Open', cs: 'Otevřít' })}
      </button>
      <button className="quiet" onClick={GENERAL.paste.run}>
        {t({ en: 'Paste', cs: 'Vložit' })}
      </button>
      <button className="quiet" title={described(GENERAL.search)} onClick={GENERAL.search.run}>
        {t({ en: 'Find', cs: 'Najít' })}
      </button>
      <button className="quiet" disabled={!hasFiles} onClick={GENERAL.closeAll.run}>
        {t({ en: 'Close all', cs: 'Zavřít vše' })}
      </button>
      <span className="divider" />
      <IconButton
        icon="undo"
        label={described(GENERAL.undo)}
        disabled={!canUndo}
        onClick={GENERAL.undo.run}
      />
      <IconButton
        icon="redo"
        label={described(GENERAL.redo)}
        disabled={!canRedo}
        onClick={GENERAL.redo.run}
      />
      <span className="spring" />
      {working && <PaneToggles />}
      <button className="quiet" onClick={GENERAL.commands.run}>
        {t(GENERAL.commands.label)} <kbd>{keyName('Ctrl+K')}</kbd>
      </button>
      <label className="inline" title={t(profileNamed(profile).description)}>
        <span>{t({ en: 'Profile', cs: 'Profil' })}</span>
        <select
          value={profile}
          onChange={({ target }) => void workspace.updateSettings({ profile: target.value })}
        >
          {PROFILES.map(({ name, label }) => (
            <option key={name} value={name}>
              {t(label)}
            </option>
          ))}
        </select>
      </label>
      <button className="quiet" lang={other} onClick={() => void setLanguage(other)}>
        {other === 'cs' ? 'Česky' : 'English'}
      </button>
      <IconButton icon="settings" label={t(GENERAL.settings.label)} onClick={GENERAL.settings.run} />
      <span className="split">
        <button
          className="primary"
          disabled={!working}
          title={keyName('Ctrl+S')}
          onClick={GENERAL.export.run}
        >
          {t(GENERAL.export.label)}
        </button>
        <ActionMenu
          label={t({ en: 'Other formats and choices', cs: 'Další formáty a volby' })}
          className="primary square"
          disabled={!working}
          groups={exportGroups}
        >
          <Icon name="down" />
        </ActionMenu>
      </span>
    </header>
  );
}
