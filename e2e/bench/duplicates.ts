import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LISTEK } from '../listek.ts';
import { bestTimes, peakMemory } from './measure.ts';
import type { Samples } from './samples.ts';

function split(bytes: Buffer): Buffer[] {
  const records: Buffer[] = [];
  for (let at = 0; at < bytes.length;) {
    const end = bytes.indexOf(0x1d, at) + 1;
    records.push(bytes.subarray(at, end));
    at = end;
  }
  return records;
}

/** Writes a number, in letters, over the first small letters of the title. The record keeps its length and its ISBN. */
function retitled(original: Buffer, number: number): Buffer {
  const record = Buffer.from(original);
  const base = Number(record.toString('latin1', 12, 17));
  const entry = record
    .toString('latin1', 24, base)
    .match(/.{12}/g)
    ?.find((one) => one.startsWith('245'));
  if (!entry) return record;
  const start = base + Number(entry.slice(7));
  for (let at = start + 4, left = number; left > 0 && record[at] >= 0x20; at++) {
    if (record[at] < 0x61 || record[at] > 0x7a) continue;
    record[at] = 0x61 + (left % 26);
    left = Math.floor(left / 26);
  }
  return record;
}

/** Times `listek duplicates` on a quarter of a sample and on all of it. Repeated records alone would be too easy. */
export function duplicateRows(samples: Samples, runs: number): string[][] {
  const repeated = split(readFileSync(samples.path('national')));
  const kinds = {
    'National, repeated': repeated,
    'National, each with a title of its own': repeated.map(retitled),
  };
  const args = ['duplicates', '--json'];
  return Object.entries(kinds).map(([name, records]) => {
    console.error(`Timing duplicates: ${name}…`);
    const paths = [records.length / 4, records.length].map((count) => {
      const path = join(samples.folder, `duplicates-${count}.mrc`);
      writeFileSync(path, Buffer.concat(records.slice(0, count)));
      return path;
    });
    const [quarter, whole] = bestTimes(
      paths.map((path) => [process.execPath, LISTEK, ...args, path]),
      runs,
    );
    return [
      name,
      ...[quarter, whole].map((time) => `${time.toFixed(2)} s`),
      `${peakMemory(args, paths[1], 1).toFixed(0)} MB`,
    ];
  });
}
