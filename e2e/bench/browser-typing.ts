import type { Page } from '@playwright/test';
import { setTimeout as pause } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { BOOK, UNIMARC } from '../app.ts';
import type { Figure } from './browser-visit.ts';
import { percentile, visiting } from './browser-visit.ts';

const TYPED =
  ' a dalsi pribehy z povodi reky Sazavy od pramene az k soutoku s Vltavou u Davle, jak je zapsali vodaci';
const KEY_MILLISECONDS = 120;
const BURST_MILLISECONDS = 30;

export function firstVisit(): Promise<Figure[]> {
  return visiting(async ({ page }) => {
    const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    const scripts = await Promise.all(
      urls.filter((url) => url.endsWith('.js')).map(async (url) => (await fetch(url)).arrayBuffer()),
    );
    const value = scripts.reduce((sum, script) => sum + gzipSync(script).length, 0) / 1000;
    return [{ name: 'First visit, gzipped JavaScript', value, unit: 'KB' }];
  });
}

/** All that the main thread does from one key to the next: script, layout and paint. */
async function keyWork(page: Page): Promise<number[]> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const worked = async () =>
    1000 *
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!.value;
  const times: number[] = [];
  let before = await worked();
  for (const key of TYPED) {
    await page.keyboard.type(key);
    await pause(KEY_MILLISECONDS);
    const now = await worked();
    times.push(now - before);
    before = now;
  }
  return times;
}

/** Under steady fast typing, the time from each key to the end of the first frame whose preview shows it. */
export async function previewLags(page: Page): Promise<number[]> {
  const watch = await page.evaluateHandle(() => {
    const lags: Promise<number>[] = [];
    const nextFrame = () => new Promise((resume) => requestAnimationFrame(resume));
    const shown = () => document.querySelector('.line[data-tag="245"]')?.textContent ?? '';
    let [pressed, typed] = [0, ''];
    const lag = async (since: number, text: string) => {
      do await nextFrame();
      while (!shown().includes(text));
      await new Promise((resume) => setTimeout(resume));
      return performance.now() - since;
    };
    addEventListener('keydown', ({ timeStamp }) => (pressed = timeStamp), true);
    addEventListener('beforeinput', ({ data }) => lags.push(lag(pressed, (typed += data))), true);
    return lags;
  });
  await page.keyboard.type(TYPED.replaceAll(/\W/g, ''), { delay: BURST_MILLISECONDS });
  return watch.evaluate((lags) => Promise.all(lags));
}

const mean = (values: readonly number[]): number => values.reduce((sum, one) => sum + one) / values.length;

/** The sample, made longer with numbered copies of its later fields. */
function lengthened(record: string, fields: number, copied: RegExp): string {
  const [leader, ...lines] = record.trim().split('\n');
  const models = lines.filter((line) => copied.test(line));
  const added = Array.from({ length: fields - lines.length }, (_, at) =>
    models[at % models.length].replace('$a', `$a${at} `),
  );
  return [leader, ...[...lines, ...added].sort((a, b) => a.slice(0, 3).localeCompare(b.slice(0, 3)))].join(
    '\n',
  );
}

export async function keys(): Promise<Figure[]> {
  const cases = [
    ['60-field UNIMARC record', lengthened(UNIMARC, 60, /^(225|300|606|607)/), '200 $a'],
    ['1,000-field UNIMARC record', lengthened(UNIMARC, 1000, /^(225|300|606|607)/), '200 $a'],
    ['1,000-field MARC 21 record', lengthened(BOOK, 1000, /^(500|65)/), '245 $a'],
  ] as const;
  const figures: Figure[] = [];
  for (const [name, text, control] of cases) {
    await visiting(async (app) => {
      await app.paste(text);
      await app.control(control).focus();
      await app.press('End');
      await pause(1500);
      const own = await keyWork(app.page);
      await app.lines('245').getByText('vodaci').waitFor();
      const lag = Math.max(...(await previewLags(app.page)));
      await app.page.goto('about:blank');
      await app.page.setContent('<textarea autofocus style="width: 90vw; height: 90vh"></textarea>');
      await app.page.getByRole('textbox').fill(text);
      const bare = await keyWork(app.page);
      const figure = (share: number, words: string) => ({
        name: `A key in a ${name}, ${words}`,
        value: percentile(own, share),
        unit: 'ms',
        peer: `a bare text area: ${percentile(bare, share).toFixed(1)} ms`,
      });
      figures.push(figure(0.5, 'median'), figure(0.95, '95th percentile'));
      // The mean counts all the work, even that done only after some of the keys.
      const ratio = mean(own) / mean(bare);
      figures.push(
        {
          name: `A key in a ${name}, mean, to a bare text area`,
          value: ratio,
          unit: 'times',
        },
        { name: `Longest lag of the preview in a ${name}`, value: lag, unit: 'ms' },
      );
    });
  }
  return figures;
}
