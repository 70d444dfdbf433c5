import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { LISTEK } from './listek.ts';

export interface RunningServer {
  readonly url: string;
  readonly stop: () => void;
}

/**
 * Serves the built app with `listek serve` on a free port. `catalogues` are the entries of a `--catalogues` file.
 * They replace the built-in list, so that no test can reach a real catalogue.
 */
export async function startServer(
  catalogues: readonly object[],
  options: readonly string[] = [],
): Promise<RunningServer> {
  const folder = mkdtempSync(join(tmpdir(), 'listek-'));
  const list = join(folder, 'catalogues.json');
  writeFileSync(list, JSON.stringify(catalogues));
  const args = [LISTEK, 'serve', '--port', '0', '--no-open', '--catalogues', list, ...options];
  const server = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  let complaint = '';
  server.stderr.on('data', (text) => (complaint += String(text)));
  try {
    for await (const line of createInterface(server.stdout)) {
      const [url] = /http:\S+/.exec(line) ?? [];
      if (url) return { url, stop: () => void server.kill() };
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  throw new Error(`listek serve did not start. ${complaint}`);
}

/** Starts a server without catalogues, and puts its address in LISTEK_URL. */
export default async function serve(): Promise<() => void> {
  const { url, stop } = await startServer([]);
  process.env.LISTEK_URL = url;
  return stop;
}
