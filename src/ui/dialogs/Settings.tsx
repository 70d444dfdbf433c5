import type { ReactElement } from 'react';
import { useId, useState } from 'react';
import { useForm } from 'react-hook-form';
import type { Label } from '../../record/index.ts';
import { THEMES } from '../../workspace/index.ts';
import { Switcher } from '../controls/Switcher.tsx';
import { getScreen } from '../screen.ts';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';
import { Authorities, FileButton, Overlays, Templates } from './LoadedFiles.tsx';
import { OnlineAuthorities } from './OnlineAuthorities.tsx';
import { RuleSwitches } from './RuleSwitches.tsx';
import { CATALOGUER, Labelled, SIGLA, SIGLA_EXAMPLE } from './parts.tsx';

const THEME_NAMES: Readonly<Record<(typeof THEMES)[number], Label>> = {
  system: { en: 'As the system', cs: 'Podle systému' },
  light: { en: 'Light', cs: 'Světlý' },
  dark: { en: 'Dark', cs: 'Tmavý' },
};

const STAMPS = [
  ['stampTime', { en: 'Put the time of the change in 005', cs: 'Zapsat čas změny do pole 005' }],
  [
    'stampAgency',
    { en: 'Add the sigla to 040 $d (UNIMARC 801)', cs: 'Doplnit siglu do 040 $d (v UNIMARC do 801)' },
  ],
  [
    'stampStatus',
    { en: 'Mark it as corrected in Leader/05', cs: 'Označit jej v návěští (pozice 05) jako opravený' },
  ],
] as const;

function Stamps(): ReactElement {
  const settings = useWorkspace((state) => state.settings);
  const heading = useId();
  return (
    <div className="stack" role="group" aria-labelledby={heading}>
      <b id={heading}>{t({ en: 'When you change a record', cs: 'Když změníte záznam' })}</b>
      {STAMPS.map(([name, label]) => (
        <label key={name} className="inline">
          <input
            type="checkbox"
            checked={settings[name]}
            onChange={({ target }) => void workspace.updateSettings({ [name]: target.checked })}
          />
          <span>{t(label)}</span>
        </label>
      ))}
    </div>
  );
}

function General(): ReactElement {
  const { sigla, cataloguer, theme, assistance } = useWorkspace((state) => state.settings);
  const { register, getValues } = useForm({ values: { sigla, cataloguer, theme } });
  const save = (): void => {
    const values = getValues();
    void workspace.updateSettings({ ...values, sigla: values.sigla.trim().toUpperCase() });
  };
  return (
    <div className="stack">
      <form className="inputs" onChange={save} onSubmit={(event) => event.preventDefault()}>
        <Labelled label={SIGLA}>
          <input
            autoFocus
            className="sigla"
            placeholder={t(SIGLA_EXAMPLE)}
            spellCheck={false}
            {...register('sigla')}
          />
        </Labelled>
        <Labelled label={CATALOGUER}>
          <input spellCheck={false} {...register('cataloguer')} />
        </Labelled>
        <Labelled label={{ en: 'Appearance', cs: 'Vzhled' }}>
          <select {...register('theme')}>
            {THEMES.map((name) => (
              <option key={name} value={name}>
                {t(THEME_NAMES[name])}
              </option>
            ))}
          </select>
        </Labelled>
      </form>
      <label className="inline">
        <input
          type="checkbox"
          checked={assistance}
          onChange={({ target }) => void workspace.updateSettings({ assistance: target.checked })}
        />
        {t({
          en: 'Complete punctuation, codes and indicators as I type',
          cs: 'Při psaní doplňovat interpunkci, kódy a indikátory',
        })}
      </label>
      <Stamps />
      <p className="hint">
        {t({
          en: 'New records get the sigla, and 906 the cataloguer’s id. A settings file holds these, your templates, recipes, overlays, columns and rule switches.',
          cs: 'Sigla se doplňuje do nových záznamů, zkratka do pole 906. Soubor s nastavením obsahuje tyto údaje, vaše šablony, recepty, místní definice, sloupce a vypnutá pravidla.',
        })}
      </p>
      <p>
        <button onClick={() => void workspace.exportSettings()}>
          {t({ en: 'Export settings', cs: 'Exportovat nastavení' })}
        </button>
      </p>
      <FileButton label={{ en: 'Import settings', cs: 'Načíst nastavení' }} load={workspace.importSettings} />
    </div>
  );
}

const PAGES = {
  general: General,
  rules: RuleSwitches,
  authorities: () => (
    <div className="stack">
      <Authorities />
      <OnlineAuthorities />
    </div>
  ),
  overlays: Overlays,
  templates: Templates,
};
const TABS: Readonly<Record<keyof typeof PAGES, Label>> = {
  general: { en: 'General', cs: 'Obecné' },
  rules: { en: 'Rules', cs: 'Pravidla' },
  authorities: { en: 'Authorities', cs: 'Autority' },
  overlays: { en: 'Overlays', cs: 'Místní definice' },
  templates: { en: 'Templates', cs: 'Šablony' },
};

export function Settings(): ReactElement {
  const [page, setPage] = useState<keyof typeof PAGES>(getScreen().settingsPage);
  const Page = PAGES[page];
  return (
    <Switcher
      label={{ en: 'Part of the settings', cs: 'Část nastavení' }}
      tabs={TABS}
      chosen={page}
      onChoose={(chosen) => setPage(chosen)}
    >
      <Page />
    </Switcher>
  );
}
