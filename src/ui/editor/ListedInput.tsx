import type { KeyboardEvent, ReactElement } from 'react';
import { useEffect, useMemo, useState } from 'react';
import { chordOf } from '../commands/keys.ts';
import type { Option } from '../controls/options.ts';
import { useCompletions } from '../controls/useCompletions.tsx';
import type { ValueProps } from './ValueInput.tsx';
import { ValueInput } from './ValueInput.tsx';

/** Where a value's completions come from. The query is empty when all of them are asked for. */
export interface Source {
  readonly preselect: boolean;
  options(query: string): readonly Option[] | Promise<readonly Option[]>;
}

export function asksForList(event: KeyboardEvent): boolean {
  const asks = ['Ctrl+Space', 'Alt+ArrowDown'].includes(chordOf(event.nativeEvent) ?? '');
  if (asks) event.preventDefault();
  return asks;
}

/** A subfield's input that completes from a code list or from the loaded authorities. */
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
  const { inputProps, list } = useCompletions({
    options: found instanceof Promise ? fetched : found,
    query: query ?? '',
    preselect: source.preselect && query !== '',
    close,
  });
  return (
    <ValueInput
      {...props}
      onChange={(value) => {
        setQuery(value);
        onChange(value);
      }}
      inputProps={{
        ...inputProps,
        onKeyDown: (event) => (asksForList(event) ? setQuery('') : inputProps.onKeyDown?.(event)),
        onClick: () => setQuery(query === undefined ? '' : undefined),
        onBlur: close,
      }}
    >
      {list}
    </ValueInput>
  );
}
