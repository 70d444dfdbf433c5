import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { workFolder } from '../../../e2e/command.ts';
import { LISTEK } from '../../../e2e/listek.ts';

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
});
