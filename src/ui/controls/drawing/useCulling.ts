import type { RefObject } from 'react';
import { useEffect } from 'react';

/** These come before the user can scroll to a row, or print it. */
const WAKING_EVENTS = ['wheel', 'pointerdown', 'blur', 'beforeprint'] as const;

/**
 * While the user types, marks the scroller's children that are out of sight with `data-culled`, which clips
 * them away. Chromium otherwise sorts all that is within some screens of the view into layers after each key,
 * and `content-visibility: auto` keeps nearly as much. They keep their place, focus, text and accessible names.
 */
export function useCulling(scroller: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const root = scroller.current;
    if (!root) return;
    let isCulling = false;
    const wake = (): void => {
      if (!isCulling) return;
      isCulling = false;
      for (const observer of [survey, border, children]) {
        observer.takeRecords();
        observer.disconnect();
      }
      for (const child of root.children) child.removeAttribute('data-culled');
    };
    // Each watched row costs time in every frame, so after one look at all only those next to the view are watched.
    const border = new IntersectionObserver((rows) => rows.some((row) => row.isIntersecting) && wake(), {
      root,
    });
    const survey = new IntersectionObserver(
      (rows) => {
        survey.disconnect();
        if (!rows.some((row) => row.isIntersecting)) return wake();
        for (const [at, { target, isIntersecting }] of rows.entries()) {
          if (isIntersecting) continue;
          target.setAttribute('data-culled', '');
          if (rows[at - 1]?.isIntersecting || rows[at + 1]?.isIntersecting) border.observe(target);
        }
      },
      { root },
    );
    const children = new MutationObserver(wake);
    const cull = (): void => {
      if (isCulling) return;
      isCulling = true;
      for (const child of root.children) survey.observe(child);
      children.observe(root, { childList: true });
    };
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('input', cull, { signal });
    for (const type of WAKING_EVENTS) addEventListener(type, wake, { signal, passive: true });
    // A scroll event comes before the frame is painted, and the observer's report only after it.
    root.addEventListener('scroll', wake, { signal });
    return () => {
      listening.abort();
      wake();
    };
  }, [scroller]);
}
