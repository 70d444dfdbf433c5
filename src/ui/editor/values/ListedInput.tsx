import type { KeyboardEvent, ReactElement } from 'react';
import { useEffect, useMemo, useState } from 'react';
import { chordOf } from '../../commands/listening/keys.ts';
import type { Option } from '../../controls/options.ts';
import { useCompletions } from '../../controls/useCompletions.tsx';
import { useWalk } from '../headings/useWalk.ts';
import type { ValueProps } from './ValueInput.tsx';
import { ValueInput } from './ValueInput.tsx';

/** Where a value's completions come from. The query is empty when all of them are asked for. */
export interface Source {
  /** Whether the first option is highlighted. `true` means once something is typed. */
  readonly preselect: boolean | ((query: string) => boolean);
  /** Set for free text, whose list opens by itself while the subfield is empty. */
  readonly offers?: 'usual' | 'computed';
  /** Starts a slow search before the key's other work, so that the two run side by side. */
  prepare?(query: string): void;
  options(query: string): readonly Option[] | Promise<readonly Option[]>;
}

export function asksForList(event: KeyboardEvent): boolean {
  const asks = ['Ctrl+Space', 'Alt+ArrowDown'].includes(chordOf(event.nativeEvent) ?? '');
  if (asks) event.preventDefault();
  return asks;
}

const isVertical = ({ key }: { key: string }): boolean => key === 'ArrowUp' || key === 'ArrowDown';

/** True while ↑ or ↓ is down. A list that opened then would catch someone who is only passing through. */
let isPassing = false;
addEventListener('keydown', (event) => (isPassing = isVertical(event)), true);
addEventListener('keyup', () => (isPassing = false), true);

/** A subfield's input that completes from a code list, the loaded authorities or the offers. */
export function ListedInput({
  source,
  onChange,
  ...props
}: ValueProps & { readonly source: Source }): ReactElement {
  const [query, setQuery] = useState<string>();
  const [fetched, setFetched] = useState<readonly Option[]>();
  // Options act on the field as it was when they were found, so they are found again when it changes.
  const found = useMemo(() => (query === undefined ? undefined : source.options(query)), [query, source]);
  useEffect(() => {
    let wanted = true;
    if (found instanceof Promise) void found.then((late) => wanted && setFetched(late));
    else setFetched(undefined);
    return () => void (wanted = false);
  }, [found]);
  const close = (): void => setQuery(undefined);
  const walk = useWalk(found instanceof Promise ? fetched : found, query);
  const { inputProps, list, active } = useCompletions({
    ...walk.shown,
    preselect:
      typeof source.preselect === 'function'
        ? query !== undefined && source.preselect(query)
        : source.preselect && query !== '',
    close,
  });
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    if (asksForList(event)) return setQuery('');
    if (walk.takesKey(event, active)) return;
    // With no options or a single offer there is nothing to move among, so the form keeps its keys.
    if (source.offers && (!list || (source.offers === 'computed' && isVertical(event)))) return;
    inputProps.onKeyDown?.(event);
  };
  const onFocus = (): void => {
    if (props.value === '' && (source.offers === 'computed' || !isPassing)) setQuery('');
  };
  const controlProps = source.offers
    ? // A text area may not be a combobox; as a text box it still names its list and the highlighted option.
      {
        areaProps: {
          ...inputProps,
          role: undefined,
          'aria-expanded': undefined,
          onKeyDown,
          onFocus,
          onBlur: close,
        },
      }
    : {
        inputProps: {
          ...inputProps,
          onKeyDown,
          onClick: () => setQuery(query === undefined ? '' : undefined),
          onBlur: close,
        },
      };
  return (
    <ValueInput
      {...props}
      onChange={(value) => {
        source.prepare?.(value);
        setQuery(value);
        onChange(value);
      }}
      {...controlProps}
    >
      {list}
    </ValueInput>
  );
}
