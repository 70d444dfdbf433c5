import { useEffect, useState } from 'react';

/** Counts from 0 up to `last`, a frame at a time, so that much drawing does not hold the page up. */
export function useSteps(last: number): number {
  const [step, setStep] = useState(0);
  useEffect(() => {
    if (step >= last) return;
    const frame = requestAnimationFrame(() => setStep(step + 1));
    return () => cancelAnimationFrame(frame);
  }, [step, last]);
  return step;
}
