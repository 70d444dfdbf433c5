import type { ReactElement } from 'react';
import { memo } from 'react';
import { Popover } from 'react-aria-components';
import { flushSync } from 'react-dom';
import { FIELD_COMMANDS, SUBFIELD_COMMANDS } from '../commands/fields.ts';
import { returnToRecord } from '../commands/work.ts';
import { CommandMenu } from '../controls/ActionMenu.tsx';
import { setScreen, useScreen } from '../screen.ts';
import { t } from '../translate.ts';
import { getState } from '../workspace.ts';
import { focusStop, locationOf, stopAt } from './places.ts';

/** The menu's commands act at the cursor, so that moves to the button's field or subfield first. */
export function openFieldMenu(button: HTMLElement): void {
  const [row, location] = [button.closest('.row'), locationOf(button)];
  if (!row || !location) return;
  if (location.subfield !== undefined || location.field !== getState().cursor?.field)
    focusStop(stopAt(row, location));
  setScreen({ menuAnchor: button });
}

function close(): void {
  flushSync(() => setScreen({ menuAnchor: undefined }));
  flushSync(returnToRecord);
}

/** One menu for all rows. */
export const FieldMenu = memo(function FieldMenu(): ReactElement | null {
  const anchor = useScreen((screen) => screen.menuAnchor);
  if (!anchor) return null;
  const label = t({ en: 'Field and subfield', cs: 'Pole a podpole' });
  const groups = [FIELD_COMMANDS, SUBFIELD_COMMANDS];
  return (
    <Popover
      className="popover"
      aria-label={label}
      isOpen
      triggerRef={{ current: anchor }}
      offset={2}
      onOpenChange={close}
    >
      <CommandMenu
        label={label}
        groups={() => (anchor.closest('.subfield') ? groups.toReversed() : groups)}
        close={close}
      />
    </Popover>
  );
});
