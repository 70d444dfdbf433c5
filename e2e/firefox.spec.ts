// Playwright drives only its own build of Firefox, so the one on PATH is driven by Puppeteer.
import { test as base, expect } from '@playwright/test';
import { existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'puppeteer-core';
import { UNIMARC } from './app.ts';
import { onPath } from './chromium.ts';
import { hasYaz, yazDump } from './corpus.ts';
import { expectedExport, restoreVersion1 } from './version-1/restore.ts';

const FIREFOX = onPath('firefox-esr', 'firefox');

const test = base.extend<{ downloads: string; firefox: Page }>({
  // eslint-disable-next-line no-empty-pattern
  downloads: async ({}, use, testInfo) => {
    mkdirSync(testInfo.outputDir, { recursive: true });
    await use(testInfo.outputDir);
  },
  firefox: async ({ downloads }, use) => {
    const { launch } = await import('puppeteer-core');
    const browser = await launch({
      browser: 'firefox',
      executablePath: FIREFOX,
      defaultViewport: { width: 1366, height: 768 },
      extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': downloads },
    });
    const [page] = await browser.pages();
    const faults: unknown[] = [];
    page.on('pageerror', (error) => faults.push(error));
    await use(page);
    await browser.close();
    expect(faults).toEqual([]);
  },
});

test.skip(!FIREFOX || !hasYaz, 'needs Firefox and yaz-marcdump');

const control = (start: string) => `.stop[aria-label^="${start}"]`;
const visit = (page: Page) => page.goto(`${process.env.LISTEK_URL}?lang=en`);

async function withControl(page: Page, key: 'v' | 's') {
  await page.keyboard.down('Control');
  await page.keyboard.press(key);
  await page.keyboard.up('Control');
}

async function exported(page: Page, path: string): Promise<Buffer> {
  await withControl(page, 's');
  await expect.poll(() => existsSync(path) && statSync(path).size > 0).toBe(true);
  return readFileSync(path);
}

test('in Firefox, pasted UNIMARC is edited, kept over a reload, and exported as MARC 21', async ({
  firefox: page,
  downloads,
}) => {
  await visit(page);
  await page.locator('.welcome textarea').click();
  await page.evaluate((text) => navigator.clipboard.writeText(text), UNIMARC);
  await withControl(page, 'v');
  await page.locator(control('200 $a')).click();
  await page.keyboard.press('End');
  await page.keyboard.type(' a její přítoky od pramene k soutoku');
  const title = 'Tichá řeka a její přítoky od pramene k soutoku';
  const line = () => page.$eval('.line[data-tag="245"]', ({ textContent }) => textContent);
  await expect.poll(line).toContain(`$a${title} :$bdvě století`);
  expect(await page.$eval(control('200 $a'), (area) => area.scrollHeight - area.clientHeight)).toBe(0);
  await page.waitForSelector('.saved[aria-busy="false"]');

  await page.reload();
  await page.waitForSelector(control('200 $a'));
  const lines = yazDump(await exported(page, join(downloads, 'listek.mrc'))).split('\n');
  expect(lines).toContain(`245 10 $a ${title} : $b dvě století života na Sázavě / $c Alena Vzorová`);
});

test('in Firefox, what release 1.0.0 stored opens whole, and exports as it did', async ({
  firefox: page,
  downloads,
}) => {
  await restoreVersion1(page, 'workspace');
  await visit(page);
  await page.waitForSelector(control('245 $a'));
  await page.waitForFunction(() => document.querySelector('.records h2')?.textContent?.includes('22'));
  const bytes = await exported(page, join(downloads, 'listek.mrc'));
  expect(bytes.toString()).toBe(expectedExport('workspace', 'mrc').toString());
});
