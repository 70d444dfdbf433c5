import type { ReactElement } from 'react';

const PATHS = {
  undo: 'M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10 3 3 3-3 3m3-3H6.5a3.5 3.5 0 0 0 0 7H9',
  down: 'm4.5 6.5 3.5 3.5 3.5-3.5',
  up: 'm4.5 9.5 3.5-3.5 3.5 3.5',
  plus: 'M8 3.5v9M3.5 8h9',
  more: 'M8 3.5v.1M8 8v.1M8 12.5v.1',
  close: 'm4 4 8 8m0-8-8 8',
  check: 'm3 8.5 3.5 3.5L13 4.5',
  settings: 'M2.5 5h6m3 0h2m-11 6h2m3 0h6M10 3v4M6 9v4',
  widen: 'M2.5 3h11v10h-11zm0 5h11',
  narrow: 'M2.5 3h11v10h-11zm4 0v10',
  sort: 'M5 3v10m-2.5-2.5L5 13l2.5-2.5M11 13V3M8.5 5.5 11 3l2.5 2.5',
  edited: 'm3 13 .7-3L11 2.7 13.3 5 6 12.3z',
  copy: 'M6 6h7.5v7.5H6zm4-2V2.5H2.5V10H4',
  error: 'M8 1.8a6.2 6.2 0 1 0 0 12.4A6.2 6.2 0 0 0 8 1.8M5.8 5.8l4.4 4.4m0-4.4-4.4 4.4',
  warning: 'M8 2 1.5 13.5h13zm0 4.5v3m0 2v.1',
  notice: 'M8 1.8a6.2 6.2 0 1 0 0 12.4A6.2 6.2 0 0 0 8 1.8M8 7.5V11m0-6v.1',
} as const;

export type IconName = keyof typeof PATHS;

/** Decoration only, unless it has a label. */
export function Icon({ name, label }: { readonly name: IconName; readonly label?: string }): ReactElement {
  return (
    <svg
      className={`icon icon-${name}`}
      viewBox="0 0 16 16"
      role="img"
      aria-label={label}
      aria-hidden={!label}
    >
      <path d={PATHS[name]} />
    </svg>
  );
}

interface ButtonProps {
  readonly icon: IconName;
  readonly label: string;
  readonly disabled?: boolean;
  readonly tabIndex?: number;
  onClick(button: HTMLElement): void;
}

export function IconButton({ icon, label, onClick, ...rest }: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      className="quiet square"
      aria-label={label}
      title={label}
      onClick={(event) => onClick(event.currentTarget)}
      {...rest}
    >
      <Icon name={icon} />
    </button>
  );
}
