import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { LISTEK } from './listek.ts';

export const ENGLISH = { ...process.env, LC_ALL: 'C' };

interface Call {
  readonly cwd?: string;
  readonly input?: string | Uint8Array;
  readonly env?: NodeJS.ProcessEnv;
}

/** Runs the built command to its end, in English unless `env` says otherwise. */
function listek(args: readonly string[], call: Call = {}) {
  const run = spawnSync(process.execPath, [LISTEK, ...args], { env: ENGLISH, maxBuffer: 1 << 30, ...call });
  return { status: run.status, bytes: run.stdout, stdout: String(run.stdout), stderr: String(run.stderr) };
}

/** A folder with these files, removed when the test ends, and the command run in it. */
export function workFolder(files: Readonly<Record<string, string | Uint8Array>> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'listek-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  return {
    cwd,
    listek: (line: string, call: Call = {}) => listek(line.split(' '), { cwd, ...call }),
    /** Runs a shell script in which `listek` is the command. */
    shell(script: string) {
      const defined = `node=$0 command=$1; listek() { "$node" "$command" "$@"; }; ${script}`;
      return spawnSync('sh', ['-c', defined, process.execPath, LISTEK], {
        cwd,
        env: ENGLISH,
        encoding: 'utf8',
      });
    },
    read: (name: string) => readFileSync(join(cwd, name), 'utf8'),
    names: () => readdirSync(cwd).sort(),
  };
}

export function jsonLines(text: string) {
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

export const BOOK = `LDR 00000nam#a2200000#i#4500
001 test001
008 240115s2024####xr############000#0#cze##
040 ## $aXXA001$bcze$erda
100 1# $aVzorová, Alena$4aut
245 10 $aTichá řeka /$cAlena Vzorová
264 #1 $aBrno :$bLípa,$c2024

`;

/** Its 100/08 is one of the obsolete mappings, and its 589 has no home in MARC 21. */
export const UNIMARC_BOOK = `LDR 00000nam##2200000###450#
001 uni001
100 ## $a20240115h20242023m  y0czey50      ba
101 0# $acze
200 1# $aTichá řeka$fAlena Vzorová
700 #1 $aVzorová$bAlena$4070
589 ## $aneznámé

`;

/** The book with one more field. */
export function bookWith(line: string): string {
  return `${BOOK.trimEnd()}\n${line}\n\n`;
}
