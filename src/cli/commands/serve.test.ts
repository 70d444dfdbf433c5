import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { workFolder } from '../../../e2e/command.ts';
import { LISTEK } from '../../../e2e/listek.ts';
import { startServer } from '../../../e2e/server.ts';

describe.skipIf(!existsSync(join(LISTEK, '../../app')))('listek without a command', () => {
  it('prints the URL of the built app, whose port a second one cannot take', async () => {
    const { cwd, listek } = workFolder({ none: '[]' });
    const server = spawn(process.execPath, [LISTEK, '--port', '0', '--no-open', '--catalogues', 'none'], {
      cwd,
    });
    onTestFinished(() => server.kill());
    const url = new URL(String(await once(server.stdout, 'data')));
    expect(await (await fetch(url)).text()).toContain('<title>Lístek');
    expect(listek(`serve --catalogues none --no-open --port ${url.port}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('already in use'),
    });
  });

  it('takes the address, the name of a proxy and the list of catalogues', async () => {
    const catalogues = [{ id: 'books', url: 'z3950://127.0.0.1:9999/bib' }];
    const { url, stop } = await startServer(catalogues, [
      '--host',
      '127.0.0.2',
      '--public-host',
      'library.example',
    ]);
    onTestFinished(stop);
    const askFrom = (origin: string) => fetch(`${url}api/catalogues`, { headers: { origin } });
    expect(new URL(url).hostname).toBe('127.0.0.2');
    expect(await (await askFrom('https://library.example')).json()).toMatchObject([{ id: 'books' }]);
    expect((await askFrom('https://other.example')).status).toBe(403);
  });

  it('refuses a URL as the name of a proxy', () => {
    const { listek } = workFolder({ none: '[]' });
    expect(listek('--catalogues none --no-open --public-host https://library.example/')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--public-host takes a name'),
    });
  });
});
