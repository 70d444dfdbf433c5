import type { ReactElement } from 'react';
import { useState } from 'react';
import type { Label, Message } from '../../record/index.ts';
import { faultMessage } from '../../record/index.ts';
import { IconButton } from '../controls/Icon.tsx';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';
import { Fault } from './parts.tsx';

// The pages of the settings that list what the user has loaded or saved.

interface FileButtonProps {
  readonly label: Label;
  /** May resolve to something to say. */
  load(file: File): Promise<Message | void>;
}

export function FileButton({ label, load }: FileButtonProps): ReactElement {
  const [outcome, setOutcome] = useState<{ said?: string; fault?: string }>({});
  const take = async (file: File): Promise<void> => {
    setOutcome({ said: t({ en: 'Loading…', cs: 'Načítá se…' }) });
    try {
      setOutcome({
        said: t((await load(file)) ?? { en: '“{name}” is loaded.', cs: 'Soubor „{name}“ je načten.' }, {
          name: file.name,
        }),
      });
    } catch (error) {
      setOutcome({ fault: `${file.name}: ${t(faultMessage(error))}` });
    }
  };
  return (
    <>
      <p className="inline">
        <label className="button">
          <input
            type="file"
            className="unseen"
            onChange={({ target }) => {
              if (target.files?.[0]) void take(target.files[0]);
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

export function Authorities(): ReactElement {
  const files = useWorkspace((state) => state.authorityFiles);
  const headings = useWorkspace((state) => state.overview.authorities);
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
      <FileButton
        label={{ en: 'Load authority records', cs: 'Načíst autoritní záznamy' }}
        load={workspace.loadAuthorities}
      />
    </div>
  );
}
