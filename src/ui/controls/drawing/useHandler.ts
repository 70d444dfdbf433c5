import { useCallback, useLayoutEffect, useRef } from 'react';

/** One lasting function that calls the latest `handler`, so that the control it is given to need not be drawn again. */
export function useHandler<Value>(handler: (value: Value) => void): (value: Value) => void {
  const latest = useRef(handler);
  useLayoutEffect(() => void (latest.current = handler));
  return useCallback((value) => latest.current(value), []);
}
