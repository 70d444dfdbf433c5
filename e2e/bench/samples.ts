import { spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { corpus, corpusFiles } from '../corpus.ts';
import { LISTEK } from '../listek.ts';

const RECORD_END = 0x1d;
const NATIONAL = ['rdcz/', 'cnb-', 'wa-kat/'];

export interface Samples {
  /** Czech MARC 21 bibliographic records, in ISO 2709 and in MARCXML. */
  readonly mrc: string;
  readonly xml: string;
  /** Those of them that are ordinary catalogue records. Half of the whole are short records of broadside ballads. */
  readonly national: string;
  readonly unimarc: string;
  readonly records: number;
  /** How many different records each holds. */
  readonly distinct: Readonly<Record<'czech' | 'national' | 'unimarc', number>>;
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

export function makeSamples(folder: string, count: number): Samples {
  const [mrc, xml, national, unimarc] = ['czech.mrc', 'czech.xml', 'national.mrc', 'unimarc.mrc'].map(
    (name) => join(folder, name),
  );
  const distinct = {
    czech: writeRepeated(mrc, recordsIn('czech-marc21/'), count),
    national: writeRepeated(national, recordsIn(...NATIONAL.map((name) => `czech-marc21/${name}`)), count),
    unimarc: writeRepeated(unimarc, readFileSync(join(corpus, 'unimarc/sciencespo/periouni.mrc')), count),
  };
  // Written by a peer, so that Lístek does not read its own layout.
  spawnSync('sh', ['-c', 'yaz-marcdump -o marcxml "$0" > "$1"', mrc, xml]);
  return { mrc, xml, national, unimarc, records: count, distinct };
}
