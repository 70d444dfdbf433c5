import type { Page } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import type { Figure } from './browser-visit.ts';
import { visiting } from './browser-visit.ts';
import { bestTimes } from './measure.ts';
import type { SampleName, Samples } from './samples.ts';

/** How long a user takes to choose the file, during which the app fetches its editor. */
const CHOOSING_MILLISECONDS = 4000;

interface Watch {
  opened: number;
  editable: number;
  longestTask: number;
}

/** Runs in the page. */
function watch(): Watch {
  const seen = { opened: 0, editable: 0, longestTask: 0 };
  addEventListener('change', () => (seen.opened ||= performance.now()), true);
  new MutationObserver((_, observer) => {
    if (!document.querySelector('.row textarea')) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => (seen.editable = performance.now())));
  }).observe(document.body, { childList: true, subtree: true });
  new PerformanceObserver((tasks) => {
    for (const { duration } of tasks.getEntries()) seen.longestTask = Math.max(seen.longestTask, duration);
  }).observe({ type: 'longtask' });
  return seen;
}

/** Resolves to the page's clock when the Problems pane says that all records are checked. */
async function whenChecked(page: Page, count: string): Promise<number> {
  await page.locator('.problems [data-key=file]').dispatchEvent('click');
  const finished = (text: string) =>
    document.querySelector('.problems')?.textContent?.includes(text) &&
    !document.querySelector('.job') &&
    performance.now();
  const checked = await page.waitForFunction(finished, `Checked: ${count} of ${count}`, { polling: 100 });
  return Number(await checked.jsonValue());
}

/** Opens a sample and waits until it is checked. */
async function openAndCheck(page: Page, samples: Samples, name: SampleName) {
  await page.waitForTimeout(CHOOSING_MILLISECONDS);
  const seen = await page.evaluateHandle(watch);
  await page.locator('.drop-zone input').setInputFiles(samples.path(name));
  await page.waitForFunction((one) => one.editable > 0, seen, { polling: 100 });
  const checked = await whenChecked(page, samples.records.toLocaleString('en'));
  return { seen, seconds: (checked - (await seen.jsonValue()).opened) / 1000 };
}

/** The best times of the app and of its peer, which take turns. Each run is a first visit. */
async function timeChecking(samples: Samples, name: SampleName, runs: number) {
  let [value, yaz] = [Infinity, Infinity];
  for (let run = 0; run < runs; run++) {
    yaz = Math.min(yaz, ...bestTimes([['yaz-marcdump', '-o', 'marc', samples.path(name)]], 1));
    value = Math.min(value, (await visiting(({ page }) => openAndCheck(page, samples, name))).seconds);
  }
  const peer = `yaz-marcdump, copying: ${yaz.toFixed(2)} s`;
  const figures: Figure[] = [
    { name: 'all listed and checked', value, unit: 's', peer },
    { name: 'the same, by the peer’s time', value: value / yaz, unit: 'times' },
  ];
  return { peer, figures };
}

function labelled(figures: readonly Figure[], records: number, what: string): Figure[] {
  return figures.map(({ name, ...figure }) => ({
    ...figure,
    name: `${records.toLocaleString('en')} ${what}: ${name}`,
  }));
}

/** For records that take more work than MARC 21 in UTF-8: converting, or finding their encoding. */
export function harderFile(name: SampleName, what: string) {
  return async (samples: Samples, runs: number): Promise<Figure[]> =>
    labelled((await timeChecking(samples, name, runs)).figures, samples.records, what);
}

export async function largeFile(samples: Samples, runs: number): Promise<Figure[]> {
  const mrc = samples.path('national');
  const { peer, figures: checking } = await timeChecking(samples, 'national', runs);
  return visiting(async ({ page }) => {
    const { seen } = await openAndCheck(page, samples, 'national');
    const problems = await page.locator('.problems ul').textContent();

    const start = performance.now();
    const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Control+s')]);
    const path = await download.path();
    const exported = (performance.now() - start) / 1000;
    if (spawnSync('cmp', [mrc, path]).status !== 0) throw new Error('The export differs from the file.');

    const { opened, editable, longestTask } = await seen.jsonValue();
    const { usedSize } = await (await page.context().newCDPSession(page)).send('Runtime.getHeapUsage');

    await page.locator('[aria-busy=true]').waitFor({ state: 'detached' });
    await page.reload();
    const restored = await whenChecked(page, samples.records.toLocaleString('en'));
    if ((await page.locator('.problems ul').textContent()) !== problems)
      throw new Error('The problems differ after the reload.');

    const figures: Figure[] = [
      { name: 'first record editable', value: (editable - opened) / 1000, unit: 's' },
      ...checking,
      { name: 'listed again with their problems after a reload', value: restored / 1000, unit: 's', peer },
      { name: 'longest main-thread task (0: none over 50 ms)', value: longestTask, unit: 'ms' },
      { name: 'page heap', value: usedSize / 1e6, unit: 'MB' },
      { name: 'export, byte for byte', value: exported, unit: 's', peer },
    ];
    return labelled(figures, samples.records, 'records');
  });
}
