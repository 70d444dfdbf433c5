import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The built command. */
export const LISTEK = fileURLToPath(new URL('../dist/cli/listek.js', import.meta.url));

if (!existsSync(LISTEK)) throw new Error('The command is not built. Run npm run build:node.');

export const ENGLISH = { ...process.env, LC_ALL: 'C' };

export interface Call {
  readonly cwd?: string;
  readonly input?: string | Uint8Array;
  readonly env?: NodeJS.ProcessEnv;
}

/** Runs the built command to its end, in English unless `env` says otherwise. */
export function listek(args: readonly string[], call: Call = {}) {
  const run = spawnSync(process.execPath, [LISTEK, ...args], { env: ENGLISH, maxBuffer: 1 << 30, ...call });
  return { status: run.status, bytes: run.stdout, stdout: String(run.stdout), stderr: String(run.stderr) };
}
