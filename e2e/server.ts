import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { LISTEK } from './listek.ts';

/** Serves the built app with `listek serve` on a free port, and puts its address in LISTEK_URL. */
export default async function serve(): Promise<() => void> {
  const server = spawn(process.execPath, [LISTEK, 'serve', '--port', '0', '--no-open'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  for await (const line of createInterface(server.stdout)) {
    const [url] = /http:\S+/.exec(line) ?? [];
    if (!url) continue;
    process.env.LISTEK_URL = url;
    return () => void server.kill();
  }
  throw new Error('listek serve did not start. Run npm run build.');
}
