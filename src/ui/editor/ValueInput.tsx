import type { HTMLAttributes, InputHTMLAttributes, ReactElement, ReactNode } from 'react';
import { useLayoutEffect } from 'react';
import { useFormContext } from 'react-hook-form';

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

/** An input as wide and as high as its text. Each key goes to the record, and the record's changes come back. */
export function ValueInput({
  name,
  label,
  value,
  onChange,
  inputProps,
  areaProps,
  children,
}: Props): ReactElement {
  const { register, getValues, setValue } = useFormContext<Record<string, string>>();
  // Only when it differs, so that the caret and a dead key's composition are left alone.
  useLayoutEffect(() => {
    if (getValues(name) !== value) setValue(name, value);
  });
  const common = {
    className: 'stop',
    spellCheck: false,
    dir: 'auto',
    'aria-label': label,
    ...register(name, { value, onChange: () => onChange(getValues(name)) }),
  };
  return (
    <span className="sizer" data-value={value}>
      {inputProps ? (
        <input size={1} {...common} {...inputProps} />
      ) : (
        <textarea rows={1} cols={1} {...common} {...areaProps} />
      )}
      {children}
    </span>
  );
}
