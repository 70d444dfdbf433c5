// Takes the pictures of the README and the guide from the built app: node scripts/run.js scripts/screenshots.ts [NAME…]
import { writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { chromiumPath } from '../e2e/chromium.ts';
import { startServer } from '../e2e/server.ts';
import { SCENES } from './guide/scenes.ts';
import { Stage } from './guide/stage.ts';

const wanted = process.argv.slice(2);
const server = await startServer([]);
const browser = await chromium.launch({ executablePath: chromiumPath(), args: ['--disable-lcd-text'] });
try {
  for (const [name, { viewport, languages = ['cs', 'en'] as const, path, play }] of Object.entries(SCENES)) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    for (const language of languages) {
      const page = await browser.newPage({ viewport, locale: language, serviceWorkers: 'block' });
      page.setDefaultTimeout(15_000);
      await page.goto(server.url);
      await page.locator('.welcome').waitFor();
      const stage = new Stage(page, language);
      writeFileSync(
        path ?? `docs/guide/${language}/images/${name}.webp`,
        await stage.picture(await play(stage)),
      );
      await page.close();
    }
  }
} finally {
  await browser.close();
  server.stop();
}
