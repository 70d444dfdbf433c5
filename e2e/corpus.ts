import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** The corpus folder; tests that need it are skipped when it is not named. */
export const corpus = process.env.LISTEK_CORPUS ? resolve(process.env.LISTEK_CORPUS) : '';

export const hasYaz = spawnSync('yaz-marcdump', ['-V']).error === undefined;

export interface CorpusFile {
  name: string;
  path: string;
  serialization: string;
  encoding: string;
  flavour: string;
  records: number;
  quirk: string;
}

/** The manifest's files whose names start with any of the prefixes; all of them without one. */
export function corpusFiles(...prefixes: string[]): CorpusFile[] {
  if (!corpus) return [];
  const rows = readFileSync(join(corpus, 'manifest.tsv'), 'utf8').trimEnd().split('\n').slice(1);
  return rows
    .map((row) => {
      const [name, , , , , serialization, encoding, flavour, records, quirk] = row.split('\t');
      return {
        name,
        path: join(corpus, name),
        serialization,
        encoding,
        flavour,
        records: Number(records),
        quirk,
      };
    })
    .filter(({ name }) => prefixes.length === 0 || prefixes.some((prefix) => name.startsWith(prefix)));
}

/** What yaz-marcdump prints for these bytes. */
export function yazDump(bytes: Uint8Array, ...options: string[]): string {
  const folder = mkdtempSync(join(tmpdir(), 'listek-'));
  try {
    writeFileSync(join(folder, 'input'), bytes);
    const run = spawnSync('yaz-marcdump', [...options, join(folder, 'input')], { maxBuffer: 1 << 30 });
    return run.stdout.toString();
  } finally {
    rmSync(folder, { recursive: true });
  }
}
