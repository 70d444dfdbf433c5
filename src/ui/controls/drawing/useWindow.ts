import type { Range } from '@tanstack/react-virtual';
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import type { ComponentProps, RefObject } from 'react';
import { useCallback } from 'react';
import { useCulling } from './useCulling.ts';

/** Up to this many rows are all in the page, where the browser's own search finds them. */
const WHOLE_ROWS = 150;

/** What a row needs to stand in a window. */
export interface Placement {
  /** The heights of the rows left out above and below it. */
  readonly above?: number;
  readonly below?: number;
  readonly measure?: (element: Element | null) => void;
}

/** The attributes of a row's element. */
export function placed(
  index: number,
  { above, below, measure }: Placement,
): ComponentProps<'div'> & { 'data-index': number } {
  return { 'data-index': index, ref: measure, style: measure && { marginTop: above, marginBottom: below } };
}

/** The rows to draw: all of a usual record; of a very long one, those in view and around the row `kept`. */
export function useWindow(
  count: number,
  scroller: RefObject<HTMLElement | null>,
  height: number,
  kept = 0,
): (readonly [index: number, placement: Placement])[] {
  useCulling(scroller);
  const long = count > WHOLE_ROWS;
  const rangeExtractor = useCallback(
    (range: Range) => {
      const around = [kept - 1, kept, kept + 1].filter((index) => index >= 0 && index < range.count);
      return [...new Set([...defaultRangeExtractor(range), ...around])].sort((a, b) => a - b);
    },
    [kept],
  );
  const virtualizer = useVirtualizer({
    enabled: long,
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    initialRect: { width: 0, height: 600 },
    overscan: 6,
    useFlushSync: false,
    rangeExtractor,
  });
  if (!long) return Array.from({ length: count }, (_, index) => [index, {}]);
  return virtualizer.getVirtualItems().map(({ index, start, end }, at, items) => [
    index,
    {
      above: start - (items[at - 1]?.end ?? 0),
      below: at + 1 < items.length ? 0 : virtualizer.getTotalSize() - end,
      measure: virtualizer.measureElement,
    },
  ]);
}
