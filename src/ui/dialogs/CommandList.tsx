import type { ReactElement } from 'react';
import { useMemo, useState } from 'react';
import type { Label } from '../../record/index.ts';
import type { Command } from '../commands/command.ts';
import { isEnabled, keyName } from '../commands/command.ts';
import { GENERAL, exportGroups, hasRecord, templateGroups } from '../commands/general.ts';
import { WORK_COMMANDS } from '../commands/work.ts';
import { matching } from '../controls/options.ts';
import { useCompletions } from '../controls/useCompletions.tsx';
import { closeDialog } from '../screen.ts';
import { t } from '../translate.ts';
import { useWorkspace } from '../workspace.ts';

function prefixed(prefix: Label, groups: Command[][]): Command[] {
  return groups.flat().map(({ label, ...rest }) => ({
    ...rest,
    label: { en: `${prefix.en}: ${label.en}`, cs: `${prefix.cs}: ${label.cs}` },
  }));
}

function allCommands(isWorking: boolean): Command[] {
  return [
    ...(isWorking ? WORK_COMMANDS : []),
    ...Object.values(GENERAL),
    ...prefixed({ en: 'New record', cs: 'Nový záznam' }, templateGroups()),
    ...(isWorking ? prefixed({ en: 'Export', cs: 'Export' }, exportGroups().slice(1)) : []),
  ];
}

/** Every command with its keys, found by name in either language. */
export function CommandList(): ReactElement {
  const [query, setQuery] = useState('');
  // A record may arrive while the list is open.
  const isWorking = useWorkspace(hasRecord);
  const commands = useMemo(() => allCommands(isWorking), [isWorking]);
  const { inputProps, list } = useCompletions({
    options: matching(commands, query)
      .toSorted((a, b) => (query ? Number(isEnabled(b)) - Number(isEnabled(a)) : 0))
      .map((command) => {
        const enabled = isEnabled(command);
        return {
          label: t(command.label) + (enabled ? '' : t({ en: ' (not here)', cs: ' (zde nelze)' })),
          detail: command.keys?.map(keyName).join(', '),
          choose: () => enabled && void command.run(),
        };
      }),
    query,
    inline: true,
    close: closeDialog,
  });
  const label = t({ en: 'Find a command', cs: 'Najít příkaz' });
  return (
    <div className="stack">
      <input
        {...inputProps}
        autoFocus
        aria-label={label}
        placeholder={label}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      {list}
    </div>
  );
}
