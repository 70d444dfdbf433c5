import type { ReactElement } from 'react';
import { useEffect, useState } from 'react';
import type { Location } from '../../record/index.ts';
import { formatLocation } from '../../record/index.ts';
import { t } from '../translate.ts';
import { useWorkspace } from '../workspace.ts';

const MARK_MILLISECONDS = 2500;
const NEWS_MILLISECONDS = 6000;

/** The parts of the form that show a place; the field's tag where they are folded away. */
function partsAt({ field, indicator, subfield, start, end = start }: Location): Element[] {
  const row = document.querySelector(`.row[data-field="${field}"]`);
  const selector = indicator
    ? `[data-indicator="${indicator}"]`
    : subfield === undefined
      ? '[data-start]'
      : `[data-subfield="${subfield}"]`;
  const parts = [...(row?.querySelectorAll<HTMLElement>(selector) ?? [])].filter(
    ({ dataset }) =>
      start === undefined || (Number(dataset.start) <= (end ?? start) && start <= Number(dataset.end)),
  );
  return parts.length > 0 || !row ? parts : [row];
}

/** Marks for a moment what the editor has completed, and names it, to a screen reader too. */
export function Assisted(): ReactElement {
  const places = useWorkspace((state) => state.assisted);
  const [told, setTold] = useState<typeof places>();
  useEffect(() => {
    const lit = getComputedStyle(document.documentElement).getPropertyValue('--lit');
    for (const part of places?.flatMap(partsAt) ?? []) {
      part.animate([{ backgroundColor: lit }, { backgroundColor: lit, offset: 0.6 }, {}], MARK_MILLISECONDS);
    }
    const timer = setTimeout(() => setTold(places), NEWS_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [places]);
  const names = [...new Set(places?.map(formatLocation))].join(', ');
  return (
    <span className="news assisted" aria-live="polite">
      {places &&
        places !== told &&
        t(
          { en: 'Completed: {names}. Undo takes it back.', cs: 'Doplněno: {names}. Příkaz Zpět to vrátí.' },
          { names },
        )}
    </span>
  );
}
