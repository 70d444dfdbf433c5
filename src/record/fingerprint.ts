import { unitAt } from './unit-at.ts';

/**
 * 52 bits from two multiplicative hashes, and never 0. The workspace stores fingerprints, so the result for
 * a text must never change.
 */
export function fingerprint(text: string): number {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let at = 0; at < text.length; at++) {
    const unit = unitAt(text, at);
    low = Math.imul(low ^ unit, 0x01000193);
    high = Math.imul((high ^ unit) + (high >>> 15), 0x85ebca6b);
  }
  return (low >>> 0) * 2 ** 20 + (high >>> 12) || 1;
}
