import type { InputHTMLAttributes, KeyboardEvent, ReactNode } from 'react';
import { useId, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { t } from '../translate.ts';
import type { Option } from './options.ts';

interface Settings {
  /** Undefined while the list is closed. */
  readonly options: readonly Option[] | undefined;
  /** What the options were found for; a new one starts from the top. */
  readonly query: string;
  /** Enter and Tab take the first option. Off where the typed text may well be what is meant. */
  readonly preselect?: boolean;
  /** The list stands in the page rather than over it. */
  readonly inline?: boolean;
  /** The option that is highlighted at first, whatever `preselect` says. */
  readonly start?: number;
  /** Stands under the options, and says which other keys work. */
  readonly hint?: string;
  close(): void;
}

interface Completions {
  readonly inputProps: InputHTMLAttributes<HTMLInputElement>;
  /** Stands right after the input. */
  readonly list: ReactNode;
  /** The index of the highlighted option, or -1. */
  readonly active: number;
}

const SHOWN = 120;
const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

function placeAtInput(list: HTMLElement): void {
  const { top, bottom, left } = list.previousElementSibling?.getBoundingClientRect() ?? new DOMRect();
  const above = innerHeight - bottom < 220 && top > innerHeight - bottom;
  list.style.maxHeight = `${Math.min(320, (above ? top - 18 : innerHeight - bottom) - 10)}px`;
  list.showPopover();
  const { offsetWidth, offsetHeight } = list;
  list.style.left = `${Math.max(4, Math.min(left, innerWidth - offsetWidth - 8))}px`;
  list.style.top = `${above ? top - 18 - offsetHeight : bottom + 3}px`;
}

/**
 * Makes any input a combobox. React Aria's own wants to own the input's text, which in the form belongs to
 * the record, and costs too much to stand in every subfield.
 */
export function useCompletions({
  options,
  query,
  preselect = true,
  inline,
  start,
  hint,
  close,
}: Settings): Completions {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  // A list that has just opened is at its top, and scrolling it would lay it out once more.
  const wasOpen = useRef(false);
  const [moved, setMoved] = useState<{ query: string; to: number }>();
  if (moved && !options) setMoved(undefined);
  const shown = options?.slice(0, SHOWN) ?? [];
  const open = shown.length > 0;
  const active = Math.min(
    moved?.query === query ? moved.to : (start ?? (preselect ? 0 : -1)),
    shown.length - 1,
  );

  useLayoutEffect(() => {
    if (!list.current) return void (wasOpen.current = false);
    if (!inline) placeAtInput(list.current);
    if (active > 0) list.current.children[active]?.scrollIntoView({ block: 'nearest' });
    else if (wasOpen.current) list.current.scrollTop = 0;
    wasOpen.current = true;
  });

  const choose = (option?: Option): void => {
    setMoved(undefined);
    close();
    option?.choose();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!options || event.nativeEvent.isComposing || event.ctrlKey || event.altKey) return;
    const step = STEPS[event.key];
    const touched = query !== '' || moved?.query === query;
    if (event.key === 'Tab' && !event.shiftKey && touched && shown[active]) {
      const goesOn = event.currentTarget.matches('.stop') && !shown[active].stays?.();
      // Drawn at once, so that Tab goes on from the field as the choice left it.
      flushSync(() => choose(shown[active]));
      // Elsewhere the choice has put the focus where the work goes on.
      if (goesOn) return;
    } else if (step && open) setMoved({ query, to: Math.max(0, active + step) });
    else if (event.key === 'Enter' && shown[active]) choose(shown[active]);
    else if (event.key === 'Escape') choose();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  return {
    active,
    inputProps: {
      role: 'combobox',
      autoComplete: 'off',
      'aria-autocomplete': 'list',
      'aria-expanded': open,
      'aria-controls': open ? id : undefined,
      'aria-activedescendant': active >= 0 ? `${id}-${active}` : undefined,
      'aria-describedby': open && hint ? `${id}-hint` : undefined,
      onKeyDown,
    },
    list: open && (
      <div
        ref={list}
        id={id}
        role="listbox"
        tabIndex={-1}
        aria-label={t({ en: 'Choices', cs: 'Nabídka' })}
        className="completions"
        popover={inline ? undefined : 'manual'}
        onMouseDown={(event) => event.preventDefault()}
      >
        {shown.map((option, at) => (
          <div
            key={at}
            id={`${id}-${at}`}
            role="option"
            aria-selected={at === active}
            onClick={() => choose(option)}
          >
            {option.code !== undefined && <code>{option.code}</code>}{' '}
            <span>
              {option.label}
              {option.note && <small className="note"> {option.note}</small>}
            </span>{' '}
            {option.detail && (
              <small>
                {option.detail}
                {option.relatives && ' →'}
              </small>
            )}
          </div>
        ))}
        {hint && (
          <div id={`${id}-hint`} className="walk" aria-hidden>
            {hint}
          </div>
        )}
      </div>
    ),
  };
}
