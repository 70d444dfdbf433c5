import type { HTMLAttributes, InputHTMLAttributes, ReactElement, ReactNode } from 'react';
import { memo, useLayoutEffect, useState } from 'react';
import { useFormContext } from 'react-hook-form';
import { useHandler } from '../../controls/drawing/useHandler.ts';
import { useRoom } from './useRoom.ts';

export interface ValueProps {
  /** The value's name in its row's form. */
  readonly name: string;
  readonly label: string;
  readonly value: string;
  onChange(value: string): void;
}

interface Props extends ValueProps {
  /** Makes it a one-line input with these attributes, rather than a text that wraps. */
  readonly inputProps?: InputHTMLAttributes<HTMLInputElement>;
  /** Attributes of the text that wraps. */
  readonly areaProps?: HTMLAttributes<HTMLElement>;
  readonly children?: ReactNode;
}

/** It holds its own text and is given only the first, so a key does not draw it again. */
const Control = memo(function Control({
  name,
  label,
  value,
  onChange,
  inputProps,
  areaProps,
}: Props): ReactElement {
  const { register, getValues } = useFormContext<Record<string, string>>();
  const common = {
    className: 'stop',
    spellCheck: false,
    dir: 'auto',
    'aria-label': label,
    ...register(name, { value, onChange: () => onChange(getValues(name)) }),
  };
  return inputProps ? (
    <input size={1} {...common} {...inputProps} />
  ) : (
    <textarea rows={1} cols={1} {...common} {...areaProps} />
  );
});

/** Where an input sizes itself, the style sheet asks only whether it is empty. */
const SIZES_ITSELF = CSS.supports('field-sizing', 'content');

/** An input as wide and as high as its text. Each key goes to the record, and the record's changes come back. */
export function ValueInput({ value, onChange, children, ...rest }: Props): ReactElement {
  const { getValues, setValue } = useFormContext<Record<string, string>>();
  const [first] = useState(value);
  // Only when it differs, so that the caret and a dead key's composition are left alone.
  useLayoutEffect(() => {
    if (getValues(rest.name) !== value) setValue(rest.name, value);
  });
  const room = useRoom(value);
  const onTyped = useHandler((text: string) => {
    if (!rest.inputProps) room.typed(text);
    onChange(text);
  });
  return (
    <span
      className={room.text ? 'sizer roomy' : 'sizer'}
      data-value={room.text ?? (SIZES_ITSELF && value ? undefined : value)}
      {...room.boxProps}
    >
      <Control {...rest} value={first} onChange={onTyped} />
      {children}
    </span>
  );
}
