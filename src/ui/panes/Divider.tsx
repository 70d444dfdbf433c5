import type { ReactElement } from 'react';
import { useLayoutEffect, useRef, useState } from 'react';
import { useMove } from 'react-aria/useMove';
import type { Label } from '../../record/index.ts';
import type { SizedPart } from '../../workspace/index.ts';
import { PANE_SIZE } from '../../workspace/index.ts';
import { t } from '../translate.ts';
import { getState, useWorkspace, workspace } from '../workspace.ts';

interface Part {
  readonly label: Label;
  readonly usual: number;
  /** The part and its neighbour stand one above the other. */
  readonly stacked?: boolean;
  /** The part follows its divider, so it grows as the divider moves back. */
  readonly follows?: boolean;
}

const PARTS: Readonly<Record<SizedPart, Part>> = {
  list: { label: { en: 'Width of the list', cs: 'Šířka seznamu' }, usual: 17 },
  table: { label: { en: 'Height of the table', cs: 'Výška tabulky' }, usual: 40, stacked: true },
  side: {
    label: { en: 'Width of preview and problems', cs: 'Šířka náhledu a problémů' },
    usual: 35,
    follows: true,
  },
  problems: {
    label: { en: 'Height of the problems', cs: 'Výška problémů' },
    usual: 40,
    stacked: true,
    follows: true,
  },
};
const PIXELS_PER_KEY = 24;

const bounded = (size: number): number =>
  Math.round(Math.min(Math.max(size, PANE_SIZE.least), PANE_SIZE.most) * 10) / 10;

function store(part: SizedPart, size: number): void {
  void workspace.updateSettings({ paneSizes: { ...getState().settings.paneSizes, [part]: bounded(size) } });
}

/** The line between two panes. It gives their parent the size as a CSS variable, so a drag redraws no pane. */
export function Divider({ part }: { readonly part: SizedPart }): ReactElement {
  const { label, usual, stacked, follows } = PARTS[part];
  const line = useRef<HTMLDivElement>(null);
  const drag = useRef({ pixels: 0, room: 1 });
  const stored = useWorkspace((state) => state.settings.paneSizes[part] ?? usual);
  const [dragged, setDragged] = useState<number>();
  const size = dragged ?? stored;
  useLayoutEffect(
    () => line.current?.parentElement?.style.setProperty(`--${part}-size`, `${size}%`),
    [part, size],
  );

  const extent = (element?: Element | null): number =>
    element?.getBoundingClientRect()[stacked ? 'height' : 'width'] ?? 1;
  const reached = (): number => (100 * drag.current.pixels) / drag.current.room;
  const { moveProps } = useMove({
    onMoveStart() {
      // Measured, because a pane's least width may hold it at another size than the stored one.
      const { nextElementSibling, previousElementSibling, parentElement } = line.current ?? {};
      drag.current = {
        pixels: extent(follows ? nextElementSibling : previousElementSibling),
        room: extent(parentElement),
      };
    },
    onMove({ deltaX, deltaY, pointerType }) {
      const pixels = (stacked ? deltaY : deltaX) * (pointerType === 'keyboard' ? PIXELS_PER_KEY : 1);
      drag.current.pixels += follows ? -pixels : pixels;
      setDragged(bounded(reached()));
    },
    onMoveEnd() {
      store(part, reached());
      setDragged(undefined);
    },
  });
  return (
    <div
      {...moveProps}
      ref={line}
      role="separator"
      className="pane-divider"
      tabIndex={0}
      aria-label={t(label)}
      aria-orientation={stacked ? 'horizontal' : 'vertical'}
      aria-valuemin={PANE_SIZE.least}
      aria-valuemax={PANE_SIZE.most}
      aria-valuenow={Math.round(size)}
      onDoubleClick={() => store(part, usual)}
    />
  );
}
