import type { ReactElement } from 'react';
import { useState } from 'react';
import type { Label, Message } from '../../record/index.ts';
import { faultMessage } from '../../record/index.ts';
import { IconButton } from '../controls/Icon.tsx';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';
import { Fault } from './parts.tsx';

// The pages of the settings that list what the user has loaded or saved.

interface Outcome {
  readonly said?: string;
  readonly fault?: string;
}

interface FilesButtonProps {
  readonly label: Label;
  readonly multiple?: boolean;
  load(first: File, ...others: File[]): Promise<Outcome>;
}

function FilesButton({ label, multiple, load }: FilesButtonProps): ReactElement {
  const [outcome, setOutcome] = useState<Outcome>({});
  const take = async ([first, ...others]: File[]): Promise<void> => {
    if (!first) return;
    setOutcome({ said: t({ en: 'Loading…', cs: 'Načítá se…' }) });
    try {
      setOutcome(await load(first, ...others));
    } catch (error) {
      setOutcome({ fault: `${first.name}: ${t(faultMessage(error))}` });
    }
  };
  return (
    <>
      <p className="inline">
        <label className="button">
          <input
            type="file"
            className="unseen"
            multiple={multiple}
            onChange={({ target }) => {
              void take([...(target.files ?? [])]);
              target.value = '';
            }}
          />
          {t(label)}
        </label>
        <span role="status">{outcome.said}</span>
      </p>
      <Fault>{outcome.fault}</Fault>
    </>
  );
}

interface FileButtonProps {
  readonly label: Label;
  /** May resolve to something to say. */
  load(file: File): Promise<Message | void>;
}

export function FileButton({ label, load }: FileButtonProps): ReactElement {
  const loaded = { en: '“{name}” is loaded.', cs: 'Soubor „{name}“ je načten.' };
  return (
    <FilesButton
      label={label}
      load={async (file) => ({ said: t((await load(file)) ?? loaded, { name: file.name }) })}
    />
  );
}

function Removable({
  names,
  remove,
}: {
  readonly names: readonly string[];
  remove(at: number): unknown;
}): ReactElement {
  return (
    <ul className="loaded">
      {names.map((name, at) => (
        <li key={name}>
          <span>{name}</span>
          <IconButton
            icon="close"
            label={t({ en: 'Remove {name}', cs: 'Odstranit {name}' }, { name })}
            onClick={() => remove(at)}
          />
        </li>
      ))}
    </ul>
  );
}

export function Overlays(): ReactElement {
  const overlays = useWorkspace((state) => state.settings.overlays);
  return (
    <div className="stack">
      <p className="hint">
        {t({
          en: 'An overlay is an Avram JSON file that defines your library’s own fields. They then get forms and checks like any other.',
          cs: 'Místní definice je soubor JSON ve formátu Avram, který popisuje vlastní pole knihovny. Ta pak mají formuláře a kontroly jako ostatní.',
        })}
      </p>
      <Removable
        names={overlays.map(({ name }) => name)}
        remove={(at) => workspace.updateSettings({ overlays: overlays.toSpliced(at, 1) })}
      />
      <FileButton
        label={{ en: 'Load an overlay', cs: 'Načíst místní definici' }}
        load={workspace.loadOverlay}
      />
    </div>
  );
}

export function Templates(): ReactElement {
  const templates = useWorkspace((state) => state.settings.templates);
  return (
    <div className="stack">
      <p className="hint">
        {t({
          en: 'Record ▸ Save as a template adds the record on the screen to the New menu.',
          cs: 'Příkaz Záznam ▸ Uložit jako šablonu přidá zobrazený záznam do nabídky Nový.',
        })}
      </p>
      <Removable
        names={templates.map(({ label }) => t(label))}
        remove={(at) => workspace.updateSettings({ templates: templates.toSpliced(at, 1) })}
      />
    </div>
  );
}

async function loadAuthorities(...files: File[]): Promise<Outcome> {
  const inOrder = files.toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  const { said, faults } = await workspace.loadAuthorities(...inOrder);
  const text = (told: readonly Message[]): string => told.map((message) => t(message)).join(' ');
  return { said: text(said), fault: text(faults) || undefined };
}

export function Authorities(): ReactElement {
  const files = useWorkspace((state) => state.authorityFiles);
  const headings = useWorkspace((state) => state.overview.authorities);
  const share = useWorkspace(
    ({ overview }) => overview.jobs.find(({ kind }) => kind === 'authorities')?.share,
  );
  return (
    <div className="stack">
      <p className="hint">
        {t({
          en: 'Headings in 1XX, 6XX and 7XX complete from the authority records loaded here, and are checked against them.',
          cs: 'Záhlaví v polích 1XX, 6XX a 7XX se doplňují z autoritních záznamů načtených zde a kontrolují se proti nim.',
        })}
      </p>
      {files.length > 0 && (
        <Removable
          names={[
            t(
              { en: '{names} ({#count} {count|heading|headings})', cs: '{names} ({#count} záhlaví)' },
              { names: files.map(({ name }) => name).join(', '), count: headings },
            ),
          ]}
          remove={workspace.clearAuthorities}
        />
      )}
      <FilesButton
        label={{ en: 'Load authority records', cs: 'Načíst autoritní záznamy' }}
        multiple
        load={loadAuthorities}
      />
      {share !== undefined && (
        <p className="inline">
          <progress value={share} aria-label={t({ en: 'Indexing', cs: 'Indexování' })} />
          <button className="link" onClick={() => void workspace.ask().cancel('authorities')}>
            {t({ en: 'Cancel loading', cs: 'Zrušit načítání' })}
          </button>
          <span className="hint">
            {t({
              en: 'You can close the settings and work on.',
              cs: 'Nastavení můžete zavřít a pracovat dál.',
            })}
          </span>
        </p>
      )}
    </div>
  );
}
