// Times the built command and the built app beside its peers, and prints the tables of docs/performance.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { format } from 'prettier';
import { corpus } from '../corpus.ts';
import { tallyLinks } from '../linking.ts';
import { LISTEK } from '../listek.ts';
import type { Figure } from './browser-visit.ts';
import { browserFigures } from './browser.ts';
import { duplicateRows } from './duplicates.ts';
import type { Job } from './jobs.ts';
import { JOBS } from './jobs.ts';
import { bestTimes, peakMemory } from './measure.ts';
import type { Samples } from './samples.ts';
import { makeSamples } from './samples.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    records: { type: 'string', default: '100000' },
    runs: { type: 'string', default: '3' },
    job: { type: 'string', multiple: true },
    measure: { type: 'string', multiple: true },
  },
});
const records = Number(values.records);
const jobs = JOBS.filter(({ key }) => values.job?.includes(key) ?? true);

const count = (value: number): string => value.toLocaleString('en');

function table(head: readonly string[], rows: readonly string[][]): Promise<string> {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return format(lines.join('\n'), { parser: 'markdown' });
}

function speedRows({ name, sample, args, peers }: Job, samples: Samples): string[][] {
  console.error(`Timing ${name}…`);
  const commands = [[process.execPath, LISTEK, ...args], ...peers.map(({ command }) => command)];
  const [own, ...others] = bestTimes(
    commands.map((command) => [...command, samples.path(sample)]),
    Number(values.runs),
  );
  return peers.map(({ name: peer }, at) => {
    const ratio = own / others[at];
    return [name, `${own.toFixed(2)} s`, peer, `${others[at].toFixed(2)} s`, ratio.toFixed(2)];
  });
}

function memoryRow({ name, sample, args }: Job, samples: Samples): string[] {
  console.error(`Measuring the memory of ${name}…`);
  const peaks = [1, 10].map((copies) => peakMemory(args, samples.path(sample), copies));
  return [name, ...peaks.map((peak) => `${peak.toFixed(0)} MB`), (peaks[1] / peaks[0]).toFixed(2)];
}

function browserRow({ name, value, unit, peer = '' }: Figure): string[] {
  return [name, `${value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0)} ${unit}`, peer];
}

const PARTS: Readonly<Record<string, (samples: Samples) => Promise<string>>> = {
  speed: (samples) =>
    table(
      ['Job', 'Lístek', 'Peer', "Peer's time", 'Ratio'],
      jobs.flatMap((job) => speedRows(job, samples)),
    ),
  memory: (samples) =>
    table(
      ['Job', `${count(records)} records`, `${count(10 * records)} records`, 'Ratio'],
      jobs.map((job) => memoryRow(job, samples)),
    ),
  browser: async (samples) =>
    table(
      ['In Chromium', 'Lístek', 'Peer'],
      (await browserFigures(samples, Number(values.runs), values.measure)).map(browserRow),
    ),
  duplicates: (samples) =>
    table(
      ['Duplicates', `${count(records / 4)} records`, `${count(records)} records`, 'Peak memory'],
      duplicateRows(samples, Number(values.runs)),
    ),
  linking: async () =>
    table(
      ['Made from, and fixes', 'Linked rightly', 'Wrongly', 'Not at all'],
      Object.entries(await tallyLinks()).map(([name, row]) => [name, ...Object.values(row).map(count)]),
    ),
};

const parts = positionals.length > 0 ? positionals : Object.keys(PARTS);
if (!corpus) throw new Error('Set LISTEK_CORPUS to the folder of the corpus.');
if (jobs.length === 0 || parts.some((part) => !(part in PARTS))) {
  const keys = JOBS.map(({ key }) => key).join(', ');
  throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}, and the jobs ${keys}.`);
}

const folder = mkdtempSync(join(tmpdir(), 'listek-bench-'));
// With a listener, Ctrl+C ends only the program being timed, and that failure leads to the clean-up.
process.on('SIGINT', () => {});
try {
  const samples = makeSamples(folder, records);
  console.log(
    `Machine: ${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}.`,
  );
  for (const part of parts) console.log(await PARTS[part](samples));
} finally {
  rmSync(folder, { recursive: true });
}
