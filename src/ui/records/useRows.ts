import { useEffect, useRef, useState } from 'react';
import type { Row } from '../../workspace/index.ts';
import { useWorkspace, workspace } from '../workspace.ts';

export interface RowWindow {
  readonly start: number;
  readonly rows: Row[];
}

/** The rows in view, from the worker. One request is under way at a time, and the last one wins. */
export function useRows(start: number, end: number, columns: readonly string[]): RowWindow {
  const overview = useWorkspace((state) => state.overview);
  const [window, setWindow] = useState<RowWindow>({ start: 0, rows: [] });
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  useEffect(() => {
    let wanted = true;
    const fetch = async (): Promise<void> => {
      if (!wanted) return;
      const fetched = { start, rows: await workspace.ask().rows(start, end, columns) };
      setWindow((old) => (JSON.stringify(old) === JSON.stringify(fetched) ? old : fetched));
    };
    queue.current = queue.current.then(fetch, fetch);
    return () => void (wanted = false);
  }, [start, end, columns, overview]);
  return window;
}
