import { spawnSync } from 'node:child_process';
import type { Figure } from './browser-visit.ts';
import { visiting } from './browser-visit.ts';
import { bestTimes } from './measure.ts';
import type { Samples } from './samples.ts';

/** The targets are set for this many records. */
const USUAL_RECORDS = 100_000;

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

export function largeFile({ path: sample, records }: Samples): Promise<Figure[]> {
  const mrc = sample('national');
  const count = records.toLocaleString('en');
  const [yaz] = bestTimes([['yaz-marcdump', '-o', 'marc', mrc]], 1);
  const peer = `yaz-marcdump, copying: ${yaz.toFixed(1)} s`;
  return visiting(async (app) => {
    const { page } = app;
    await page.waitForTimeout(CHOOSING_MILLISECONDS);
    const seen = await page.evaluateHandle(watch);
    await page.locator('.drop-zone input').setInputFiles(mrc);
    await page.waitForFunction((one) => one.editable > 0, seen, { polling: 100 });
    await page.locator('.problems [data-key=file]').dispatchEvent('click');
    const finished = (text: string) =>
      document.querySelector('.problems')?.textContent?.includes(text) &&
      !document.querySelector('.job') &&
      performance.now();
    const checked = await page.waitForFunction(finished, `Checked: ${count} of ${count}`, { polling: 100 });

    const start = performance.now();
    const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Control+s')]);
    const path = await download.path();
    const exported = (performance.now() - start) / 1000;
    if (spawnSync('cmp', [mrc, path]).status !== 0) throw new Error('The export differs from the file.');

    const { opened, editable, longestTask } = await seen.jsonValue();
    const { usedSize } = await (await page.context().newCDPSession(page)).send('Runtime.getHeapUsage');
    const figures: Figure[] = [
      { name: 'first record editable', value: (editable - opened) / 1000, unit: 's', target: 1 },
      {
        name: 'all listed and checked',
        value: (Number(await checked.jsonValue()) - opened) / 1000,
        unit: 's',
        target: 20,
        peer,
      },
      { name: 'longest main-thread task (0: none over 50 ms)', value: longestTask, unit: 'ms', target: 100 },
      { name: 'page heap', value: usedSize / 1e6, unit: 'MB', target: 200 },
      { name: 'export, byte for byte', value: exported, unit: 's', peer },
    ];
    return figures.map(({ name, target, ...figure }) => ({
      ...figure,
      name: `${count} records: ${name}`,
      target: records === USUAL_RECORDS ? target : undefined,
    }));
  });
}
