import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cp, mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

// Real catalogue servers for tests. Each answers both Z39.50 and SRU on one port of 127.0.0.1.

export interface CatalogueServer {
  readonly port: number;
  stop(): Promise<void>;
}

const isInstalled = (program: string): boolean => spawnSync(program, ['-V']).error === undefined;

export const hasZebra = isInstalled('zebrasrv-2.0') && isInstalled('zebraidx-2.0');
export const hasZtest = isInstalled('yaz-ztest');

/** A port of 127.0.0.1 on which nothing listens. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function start(program: string, options: readonly string[], folder: string): Promise<CatalogueServer> {
  const port = await freePort();
  // Without an address it would listen on every interface. With -T it serves by threads, which end with it.
  const server = spawn(
    program,
    [...options, '-T', '-l', 'server.log', '-p', 'server.pid', `tcp:127.0.0.1:${port}`],
    {
      cwd: folder,
      stdio: 'ignore',
    },
  );
  const ended = once(server, 'close');
  const kill = (): boolean => server.kill('SIGKILL');
  process.once('exit', kill);
  const stop = async (): Promise<void> => {
    process.off('exit', kill);
    kill();
    await ended;
    await rm(folder, { recursive: true, force: true });
  };
  const written = (name: string): Promise<string> => readFile(join(folder, name), 'utf8').catch(() => '');

  for (let tries = 0; tries < 400 && server.exitCode === null; tries++) {
    // The file is written once the port is bound.
    if (await written('server.pid')) return { port, stop };
    await pause(25);
  }
  const log = await written('server.log');
  await stop();
  throw new Error(`${program} did not start:\n${log}`);
}

/**
 * Serves ISO 2709 in UTF-8 as the databases `bib` and `aut`.
 * Leave Aleph's system fields out of the records: Zebra corrupts control fields such as SYS.
 */
export async function startZebra(bibMrc: Uint8Array, authMrc?: Uint8Array): Promise<CatalogueServer> {
  const folder = await mkdtemp(join(tmpdir(), 'listek-zebra-'));
  await cp(fileURLToPath(new URL('zebra', import.meta.url)), folder, { recursive: true });
  for (const name of ['register', 'lock', 'tmp']) await mkdir(join(folder, name));
  for (const [database, records] of Object.entries({ bib: bibMrc, aut: authMrc })) {
    if (!records) continue;
    await writeFile(join(folder, `${database}.mrc`), records);
    await promisify(execFile)(
      'zebraidx-2.0',
      ['-l', 'index.log', '-d', database, 'update', `${database}.mrc`],
      {
        cwd: folder,
      },
    );
  }
  return start('zebrasrv-2.0', ['-f', 'server.xml'], folder);
}

/** YAZ's test server. Its database `Default` has canned records, and a number as the term gives that many hits. */
export async function startZtest(): Promise<CatalogueServer> {
  return start('yaz-ztest', [], await mkdtemp(join(tmpdir(), 'listek-ztest-')));
}
