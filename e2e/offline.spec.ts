import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, appendFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base } from '@playwright/test';
import sirv from 'sirv';
import { App, BOOK, UNIMARC, book, expect, sample, test } from './app.ts';

const UNIMARC_AUTHORITY = `LDR 00000nx##a2200000###45##
001 vzor0004
100 ## $a20240115aczey50      ba
200 #1 $aVzor$bJan
`;

/** A copy of the built app on a plain static host, under a sub-path. */
const hosted = base.extend<{ host: { url: string; folder: string; stop(): void } }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures it needs from this pattern.
  host: async ({}, use) => {
    const root = mkdtempSync(join(tmpdir(), 'listek-host-'));
    const folder = join(root, 'tools/listek');
    cpSync('dist/app', folder, { recursive: true });
    const server = createServer(sirv(root, { dev: true })).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const stop = () => {
      server.close();
      server.closeAllConnections();
    };
    await use({
      url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/tools/listek/`,
      folder,
      stop,
    });
    stop();
    rmSync(root, { recursive: true });
  },
});
hosted.use({ serviceWorkers: 'allow' });

hosted(
  'after one visit under a sub-path, all four formats and the guide work with the host gone',
  async ({ page, host }) => {
    const app = new App(page);
    await app.visit(host.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    host.stop();
    await app.visit(`${host.url}?lang=en`);
    await app.paste([BOOK, UNIMARC, sample('marc21-authority'), UNIMARC_AUTHORITY].join('\n'));
    for (const [row, flavour] of ['marc21-bib', 'unimarc-bib', 'marc21-auth', 'unimarc-auth'].entries()) {
      await app.rows.nth(row).click();
      await expect(page.getByLabel('Format of the record')).toHaveValue(flavour);
    }
    await app.tab('Text').click();
    await expect(page.locator('.cm-content')).toContainText('$aVzor$bJan');
    expect((await app.download()).bytes.toString()).toContain('\x1faVzor, Jan');
    await app.press('F1');
    await expect(app.dialog.getByRole('article').getByRole('img')).toHaveJSProperty('naturalWidth', 1280);
  },
);

for (const visit of ['first', 'later'])
  hosted(
    `on a ${visit} visit, a new release waits until it is asked for, and the work is still there`,
    async ({ page, host }) => {
      const app = new App(page);
      await app.visit(host.url);
      await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
      if (visit === 'later') await app.visit(host.url);
      await app.paste(BOOK);
      await app.control('250 $a').fill('Rozepsané');
      appendFileSync(join(host.folder, 'sw.js'), '\n// The next release.');
      await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      const update = page.getByRole('button', { name: 'A new version is ready' });
      await expect(update).toBeVisible();
      await expect(app.control('250 $a')).toBeFocused();
      await Promise.all([page.waitForEvent('load'), update.click()]);
      await expect(app.control('250 $a')).toHaveValue('Rozepsané');
      await app.tab('Text').click();
      await expect(page.locator('.cm-content')).toContainText('Rozepsané');
    },
  );

test('the security policy names no other origin and allows no inline code', async ({ app, page }) => {
  await app.paste(BOOK);
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/unsafe|\*|http/);
});

test('the installed app opens the .mrc files that the system hands it', async ({ app, page }) => {
  const manifest = JSON.parse(readFileSync('dist/app/manifest.webmanifest', 'utf8'));
  expect(manifest.file_handlers[0].accept['application/marc']).toContain('.mrc');
  await page.addInitScript(
    (text) => {
      const files = [{ getFile: async () => new File([text], 'handed.mrc') }];
      Object.defineProperty(window, 'launchQueue', {
        value: { setConsumer: (consume: (launch: object) => void) => consume({ files }) },
      });
    },
    book('a', 'Ze systému'),
  );
  await app.visit();
  await expect(app.control('245 $a')).toHaveValue('Ze systému');
});
