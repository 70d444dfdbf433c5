import type { ReactElement, ReactNode } from 'react';
import { useState } from 'react';
import {
  Button,
  Keyboard,
  Menu,
  MenuItem,
  MenuTrigger,
  Popover,
  Separator,
  Text,
} from 'react-aria-components';
import { flushSync } from 'react-dom';
import type { Command } from '../commands/command.ts';
import { isEnabled, keyName } from '../commands/command.ts';
import { t } from '../translate.ts';

/** Commands in groups, which a line divides. */
export type MenuGroups = readonly (readonly Command[])[];

interface ListProps {
  readonly label: string;
  groups(): MenuGroups;
  close(): void;
}

/** The menu is gone before its command runs, so that it does not hold the focus back. */
export function CommandMenu({ label, groups, close }: ListProps): ReactElement {
  const run = (command: Command): void => {
    close();
    void command.run();
  };
  const items = groups()
    .filter((group) => group.length > 0)
    .flatMap((group, at) => [
      at > 0 && <Separator key={at} />,
      ...group.map((command, row) => (
        <MenuItem
          key={`${at}.${row}`}
          textValue={t(command.label)}
          isDisabled={!isEnabled(command)}
          onAction={() => run(command)}
        >
          <Text slot="label">{t(command.label)}</Text>
          {command.keys?.[0] && <Keyboard>{keyName(command.keys[0])}</Keyboard>}
        </MenuItem>
      )),
    ]);
  return (
    <Menu className="menu" aria-label={label} autoFocus="first" shouldCloseOnSelect={false}>
      {items}
    </Menu>
  );
}

interface Props extends Omit<ListProps, 'close'> {
  readonly className?: string;
  readonly disabled?: boolean;
  readonly children: ReactNode;
}

export function ActionMenu({ label, groups, className = 'quiet', disabled, children }: Props): ReactElement {
  const [button, setButton] = useState<HTMLButtonElement | null>(null);
  const [open, setOpen] = useState(false);
  const close = (): void => {
    flushSync(() => setOpen(false));
    button?.focus();
  };
  return (
    <MenuTrigger isOpen={open} onOpenChange={setOpen}>
      <Button ref={setButton} className={className} aria-label={label} isDisabled={disabled}>
        {children}
      </Button>
      <Popover className="popover" offset={4}>
        <CommandMenu label={label} groups={groups} close={close} />
      </Popover>
    </MenuTrigger>
  );
}
