import type { HTMLAttributes, RefObject } from 'react';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';

/** Blanks, because at the end of a full line they hang over it rather than start an empty one. */
const SPARE = ' '.repeat(20);
/** Longer than a click, whose target must not move from under the pointer. */
const RELEASE_MILLISECONDS = 400;

interface Room {
  /** The text that the box is sized for while it is typed in. */
  readonly text: string | undefined;
  readonly boxProps: HTMLAttributes<HTMLElement> & { readonly ref: RefObject<HTMLSpanElement | null> };
  /** To be called with each typed value. */
  typed(value: string): void;
}

function overflows(area: Element | null | undefined): boolean {
  return !!area && area.scrollHeight > area.clientHeight;
}

/**
 * Gives a text area that is typed in room for a word or two more, and more again when that is used up.
 * Most keys then move nothing else in the form, and the browser lays out the text area alone.
 */
export function useRoom(value: string): Room {
  const box = useRef<HTMLSpanElement>(null);
  const release = useRef<ReturnType<typeof setTimeout>>(undefined);
  const [sizedFor, setSizedFor] = useState<string>();
  useLayoutEffect(() => {
    if (sizedFor === undefined) return;
    if (value.length < sizedFor.length || overflows(box.current?.firstElementChild)) setSizedFor(value);
  }, [value, sizedFor]);
  useEffect(() => () => clearTimeout(release.current), []);
  return {
    text: sizedFor ? sizedFor + SPARE : undefined,
    boxProps: {
      ref: box,
      onFocus: () => clearTimeout(release.current),
      onBlur: () => (release.current = setTimeout(() => setSizedFor(undefined), RELEASE_MILLISECONDS)),
    },
    typed: (text) => void (sizedFor || setSizedFor(text)),
  };
}
