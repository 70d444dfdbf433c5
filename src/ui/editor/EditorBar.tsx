import type { ReactElement } from 'react';
import { memo } from 'react';
import { ENCODINGS } from '../../formats/index.ts';
import type { Flavour } from '../../record/index.ts';
import { suggestsPlain } from '../../validate/index.ts';
import { fileOf } from '../../workspace/index.ts';
import { LAYOUT_COMMANDS } from '../commands/fields.ts';
import { GENERAL } from '../commands/general.ts';
import { PROBLEM_COMMANDS } from '../commands/problems.ts';
import { LIST_COMMANDS, RECORD_COMMANDS } from '../commands/records.ts';
import { ActionMenu } from '../controls/ActionMenu.tsx';
import { Icon } from '../controls/Icon.tsx';
import { FLAVOUR_NAMES, encodingName } from '../names.ts';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';

export const FlavourSelect = memo(function FlavourSelect(): ReactElement | undefined {
  const flavour = useWorkspace((state) => state.current?.inspection?.specification.flavour);
  return (
    flavour && (
      <select
        className="flavour"
        aria-label={t({ en: 'Format of the record', cs: 'Formát záznamu' })}
        value={flavour}
        onChange={({ target }) => workspace.overrideFlavour(target.value as Flavour)}
      >
        {Object.entries(FLAVOUR_NAMES).map(([name, label]) => (
          <option key={name} value={name}>
            {t(label)}
          </option>
        ))}
      </select>
    )
  );
});

/** Shows what the file's encoding was taken to be, and reads it again in another. */
function EncodingSelect(): ReactElement | null {
  const id = useWorkspace((state) => fileOf(state.current?.id ?? 0));
  const file = useWorkspace((state) => state.files.find((one) => one.id === id));
  const guess = useWorkspace((state) => state.overview.files.find((one) => one.id === id)?.encoding);
  if (file?.kind !== 'opened') return null;
  const label = t({ en: 'Encoding of {name}', cs: 'Kódování souboru {name}' }, { name: file.name });
  return (
    <select
      aria-label={label}
      title={label}
      value={file.encoding ?? ''}
      onChange={({ target }) =>
        void workspace.changeEncoding(
          id,
          ENCODINGS.find((one) => one === target.value),
        )
      }
    >
      <option value="">
        {guess && !file.encoding
          ? t({ en: '{name} (detected)', cs: '{name} (rozpoznáno)' }, { name: encodingName(guess) })
          : t({ en: 'Detect', cs: 'Rozpoznat' })}
      </option>
      {ENCODINGS.map((encoding) => (
        <option key={encoding} value={encoding}>
          {encodingName(encoding)}
        </option>
      ))}
    </select>
  );
}

export const EditorTools = memo(function EditorTools(): ReactElement {
  const label = t({ en: 'Record', cs: 'Záznam' });
  return (
    <>
      <span className="spring" />
      <EncodingSelect />
      <ActionMenu
        label={label}
        groups={() => [
          [...Object.values(RECORD_COMMANDS), ...LAYOUT_COMMANDS.slice(1), PROBLEM_COMMANDS.fixRecord],
          Object.values(LIST_COMMANDS),
          [GENERAL.guide],
        ]}
      >
        {label} <Icon name="down" />
      </ActionMenu>
    </>
  );
});

/** Suggests the profile `plain` for a record that was plainly not catalogued in Czechia. */
export function ProfileHint(): ReactElement | null {
  const foreign = useWorkspace(({ current }) => {
    const inspection = current?.inspection;
    return inspection?.specification.profile.czech && suggestsPlain(inspection.settled.record);
  });
  if (!foreign) return null;
  return (
    <p className="banner notice">
      <Icon name="notice" />
      <span>
        {t({
          en: 'This record seems to have been catalogued outside Czechia.',
          cs: 'Tento záznam zřejmě vznikl mimo Česko.',
        })}{' '}
        <button className="link" onClick={() => void workspace.updateSettings({ profile: 'plain' })}>
          {t({ en: 'Use the plain profile', cs: 'Použít profil bez české praxe' })}
        </button>
      </span>
    </p>
  );
}
