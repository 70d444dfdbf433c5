import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { corpus, corpusFiles } from '../corpus.ts';
import { LISTEK } from '../listek.ts';

const RECORD_END = 0x1d;
const NATIONAL = ['rdcz/', 'cnb-', 'wa-kat/'];

/**
 * `mrc` and `xml` are all Czech bibliographic records; `national` leaves out those that are no ordinary catalogue's,
 * and `windows-1250` is the same in that encoding.
 */
export type SampleName = 'mrc' | 'xml' | 'national' | 'unimarc' | 'windows-1250';

export interface Samples {
  readonly folder: string;
  readonly records: number;
  /** Writes the sample when it is first asked for, as a large one takes gigabytes. */
  path(name: SampleName): string;
}

function recordEnds(bytes: Buffer): number[] {
  const ends: number[] = [];
  for (let at = bytes.indexOf(RECORD_END); at >= 0; at = bytes.indexOf(RECORD_END, at + 1)) ends.push(at + 1);
  return ends;
}

/** Writes the records over and over until there are `count`, and gives the number in one round. */
function writeRepeated(path: string, bytes: Buffer, count: number): number {
  const ends = recordEnds(bytes);
  if (ends.length === 0) throw new Error(`The corpus gave no records for ${path}.`);
  for (let left = count; left > 0; left -= ends.length) {
    appendFileSync(path, bytes.subarray(0, ends[Math.min(left, ends.length) - 1]));
  }
  return ends.length;
}

function recordsIn(...prefixes: string[]): Buffer {
  const sources = corpusFiles(...prefixes).filter(({ flavour }) => flavour === 'marc21-bib');
  // The peers do not all take tags with letters.
  const args = ['cat', '--to', 'mrc', '--drop-system-fields', ...sources.map(({ path }) => path)];
  return spawnSync(process.execPath, [LISTEK, ...args], { maxBuffer: 1 << 30 }).stdout;
}

function nationalRecords(): Buffer {
  return recordsIn(...NATIONAL.map((name) => `czech-marc21/${name}`));
}

/** Written by a peer, which leaves out the characters that the encoding lacks. */
function inWindows1250(input: Buffer): Buffer {
  const script = 'cat | yaz-marcdump -f utf-8 -t windows-1250 -l 9=32 -o marc /dev/stdin';
  return spawnSync('sh', ['-c', script], { input, maxBuffer: 1 << 30 }).stdout;
}

const SOURCES = {
  mrc: () => recordsIn('czech-marc21/'),
  national: nationalRecords,
  'windows-1250': () => inWindows1250(nationalRecords()),
  unimarc: () => readFileSync(join(corpus, 'unimarc/sciencespo/periouni.mrc')),
};

export function makeSamples(folder: string, records: number): Samples {
  function path(name: SampleName): string {
    const file = join(folder, name === 'xml' ? 'sample.xml' : `${name}.mrc`);
    if (existsSync(file)) return file;
    let content = 'the same records as mrc';
    // Written by a peer, so that Lístek does not read its own layout.
    if (name === 'xml') spawnSync('sh', ['-c', 'yaz-marcdump -o marcxml "$0" > "$1"', path('mrc'), file]);
    else content = `${writeRepeated(file, SOURCES[name](), records)} records repeated to ${records}`;
    console.log(`Sample ${name}: ${content}, ${(statSync(file).size / 1e6).toFixed(0)} MB.`);
    return file;
  }
  return { folder, records, path };
}
