import practice from '../../../fieldspecs/rules/practice.json';
import type { Layout } from '../../spec/index.ts';
import { PositionTest, positionTests } from './verdicts.ts';

// A web page shows every run of blanks as one. The parts are put back by trying each run at each length and
// keeping the readings in which every position holds what it may.

interface Reading {
  readonly text: string;
  /** Lower is likelier. Each faulty position adds at least 1; hundredths rank the readings without faults. */
  readonly cost: number;
}

const LIKELY: Readonly<Record<string, readonly number[]>> = practice.likelyPositions;
const READINGS_KEPT = 3;
const FAR_FETCHED = 6;

/**
 * Calls `take` with every text of `width` characters that `source`, read from `from`, can give when its
 * blanks are stretched, and with the index in `source` where that text ends.
 */
function fill(
  source: string,
  from: number,
  width: number,
  text: string,
  take: (text: string, to: number) => void,
): void {
  let blank = source.indexOf(' ', from);
  if (blank < 0) blank = source.length;
  const room = width - text.length;
  if (blank - from >= room) return take(text + source.slice(from, from + room), from + room);
  const head = text + source.slice(from, blank);
  take(head.padEnd(width), blank);
  if (blank === source.length) return;
  for (let length = head.length + 1; length <= width; length++)
    fill(source, blank + 1, width, head.padEnd(length), take);
}

function costOf(
  test: PositionTest,
  text: string,
  likely: readonly number[],
  filled: readonly number[],
): number {
  const verdict = test.judge(text, 0);
  if (text.trim() === '') return filled.includes(test.start) ? FAR_FETCHED : verdict === 'right' ? 0 : 1;
  // Codes that share a position are left-justified.
  if (verdict === 'wrong' || (test.position.unit < text.length && / [^ |]/.test(text))) return Infinity;
  const rank = likely.indexOf(test.start);
  return (verdict === 'right' ? 0 : 1.5) + 0.01 * (rank < 0 ? likely.length : rank);
}

/** Inserts a reading into a list sorted by cost, keeping only the best few. */
function keep(readings: Reading[], before: string, text: string, cost: number): void {
  let at = readings.length;
  while (at > 0 && (readings[at - 1] as Reading).cost > cost) at--;
  if (at === READINGS_KEPT) return;
  const reading = { text: before + text, cost };
  if (readings.some((other) => other.cost === cost && other.text === reading.text)) return;
  for (let move = Math.min(readings.length, READINGS_KEPT - 1); move > at; move--)
    readings[move] = readings[move - 1] as Reading;
  readings[at] = reading;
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
  // Even a sparse 008 has its country and language, so a reading that leaves them blank is unlikely.
  const filled = layout.type ? practice.filledPositions : [];
  // The best readings so far, indexed by the number of source characters that they have used.
  let reached: (Reading[] | undefined)[] = [[{ text: '', cost: 0 }]];
  for (const test of positionTests(layout)) {
    const next: typeof reached = [];
    const leastUsed = source.length - (layout.length - test.stop);
    reached.forEach((readings = [], from) => {
      fill(source, from, test.stop - test.start, '', (text, to) => {
        const cost = to < leastUsed ? Infinity : costOf(test, text, likely, filled);
        if (cost === Infinity) return;
        for (const reading of readings) keep((next[to] ??= []), reading.text, text, reading.cost + cost);
      });
    });
    reached = next;
  }
  const readings = reached[source.length] ?? [];
  const least = Math.floor(readings[0]?.cost ?? 0);
  const best = readings.filter(({ cost }) => Math.floor(cost) === least);
  return { values: best.map(({ text }) => text), sure: best.length === 1 && least === 0 };
}
