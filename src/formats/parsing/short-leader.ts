import layouts from '../../../fieldspecs/reading/short-leaders.json';

/**
 * A whole leader from a system that keeps only its codes. `positions` says where each code belongs; `null`
 * marks one that is the system's own.
 */
export function spreadLeader(codes: readonly string[], positions: readonly (number | null)[]): string {
  return Array.from(layouts.frame, (sign, at) => codes[positions.indexOf(at)] || sign).join('');
}
