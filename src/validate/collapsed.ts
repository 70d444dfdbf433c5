import practice from '../../fieldspecs/rules/practice.json';
import type { Layout, PositionSpec } from '../spec/index.ts';
import { judgePosition } from './coded.ts';

// A web page shows every run of blanks as one. The parts are put back by trying each run at each length and
// keeping the readings in which every position holds what it may.

interface Reading {
  readonly text: string;
  /** How far-fetched it is. A whole point is a position with a fault; fractions only rank correct readings. */
  readonly cost: number;
}

const LIKELY: Readonly<Record<string, readonly number[]>> = practice.likelyPositions;
const READINGS_KEPT = 3;

/** Every way to fill `width` characters from `source` at `from`, with the place where each leaves off. */
function fillings(source: string, from: number, width: number, text = ''): [string, number][] {
  const next = source[from];
  if (text.length === width) return [[text, from]];
  if (next === undefined) return fillings(source, from, width, `${text} `);
  const taken = fillings(source, from + 1, width, text + next);
  return next === ' ' ? [...taken, ...fillings(source, from, width, `${text} `)] : taken;
}

function costOf(position: PositionSpec, text: string, likely: readonly number[]): number {
  const blank = text.trim() === '';
  const verdict = judgePosition(position, text);
  if (blank) return verdict === 'right' ? 0 : 1;
  // Codes that share a position are left-justified.
  if (verdict === 'wrong' || (position.unit < text.length && / \S/.test(text))) return Infinity;
  const rank = likely.indexOf(position.start);
  return (verdict === 'right' ? 0 : 1.5) + 0.01 * (rank < 0 ? likely.length : rank);
}

/**
 * The likeliest full values that collapse to `source`, best first, and whether only the first is free of faults.
 * `favoured` is a position that the rest of the record says is filled.
 */
export function restoreBlanks(
  source: string,
  layout: Layout,
  favoured?: number,
): { values: string[]; sure: boolean } {
  const usual = LIKELY[layout.type ?? ''] ?? [];
  const likely = favoured === undefined ? usual : [favoured, ...usual];
  let reached = new Map<number, Reading[]>([[0, [{ text: '', cost: 0 }]]]);
  for (const position of layout.positions) {
    const next = new Map<number, Reading[]>();
    for (const [from, readings] of reached) {
      for (const [text, to] of fillings(source, from, position.end - position.start + 1)) {
        const cost = costOf(position, text, likely);
        if (cost === Infinity) continue;
        const longer = readings.map((reading) => ({ text: reading.text + text, cost: reading.cost + cost }));
        const known = next.get(to) ?? [];
        const fresh = longer.filter((reading) => !known.some((other) => other.text === reading.text));
        next.set(to, [...known, ...fresh].sort((a, b) => a.cost - b.cost).slice(0, READINGS_KEPT));
      }
    }
    reached = next;
  }
  const readings = reached.get(source.length) ?? [];
  const least = Math.floor(readings[0]?.cost ?? 0);
  const best = readings.filter(({ cost }) => Math.floor(cost) === least);
  return { values: best.map(({ text }) => text), sure: best.length === 1 && least === 0 };
}
