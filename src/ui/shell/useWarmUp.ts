import { useEffect, useState } from 'react';
import { workspace } from '../workspace.ts';

const IDLE_MILLISECONDS = 1500;

/** Turns true, and starts the worker, while the user is still choosing what to open. */
export function useWarmUp(started: boolean): boolean {
  const [warm, setWarm] = useState(false);
  useEffect(() => {
    if (!started) return;
    const timer = setTimeout(() => {
      setWarm(true);
      workspace.warmUp();
    }, IDLE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [started]);
  return warm;
}
