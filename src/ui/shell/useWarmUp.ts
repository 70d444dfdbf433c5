import { useEffect, useState } from 'react';
import { desk } from '../../workspace/desk-client.ts';

const IDLE_MILLISECONDS = 1500;

/** Turns true, and starts the worker, while the user is still choosing what to open. */
export function useWarmUp(started: boolean): boolean {
  const [warm, setWarm] = useState(false);
  useEffect(() => {
    if (!started) return;
    const timer = setTimeout(() => {
      setWarm(true);
      desk();
      void import('../../inspect/inspector.ts');
    }, IDLE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [started]);
  return warm;
}
