import type { Page } from '@playwright/test';
import { join } from 'node:path';
import type { App } from '../app.ts';
import { BOOK } from '../app.ts';
import { writeAuthorities } from './authority-sample.ts';
import { previewLags } from './browser-typing.ts';
import type { Figure } from './browser-visit.ts';
import { percentile, visiting } from './browser-visit.ts';
import type { Samples } from './samples.ts';

const HEAP_MILLISECONDS = 250;
const STARTS = 5;

/** Samples the worker's heap with its typed arrays, garbage included. The result stops that and gives the peak. */
async function watchWorkerHeap(page: Page): Promise<() => number> {
  const session = await page.context().newCDPSession(page);
  const workers = new Set<string>();
  const sizes: number[] = [];
  session.on('Target.attachedToTarget', ({ sessionId }) => workers.add(sessionId));
  session.on('Target.detachedFromTarget', ({ sessionId }) => workers.delete(sessionId));
  session.on('Target.receivedMessageFromTarget', ({ message }) => {
    const { result } = JSON.parse(message) as { result?: { usedSize: number; backingStorageSize?: number } };
    if (result) sizes.push(result.usedSize + (result.backingStorageSize ?? 0));
  });
  await session.send('Target.setAutoAttach', {
    autoAttach: true,
    waitForDebuggerOnStart: false,
    flatten: false,
  });
  const message = JSON.stringify({ id: 1, method: 'Runtime.getHeapUsage' });
  const timer = setInterval(() => {
    // A reload may end a worker before it is asked.
    for (const sessionId of workers)
      session.send('Target.sendMessageToTarget', { sessionId, message }).catch(() => {});
  }, HEAP_MILLISECONDS).unref();
  return () => {
    clearInterval(timer);
    if (sizes.length === 0) throw new Error('The worker did not report its heap.');
    return Math.max(...sizes) / 1e6;
  };
}

/** From typing into an empty heading until the list shows. */
async function suggestionTime(app: App, typed: string): Promise<number> {
  const { page } = app;
  await app.control('100 $a').fill('');
  await page.getByRole('listbox').waitFor({ state: 'detached' });
  const shown = await page.evaluateHandle(() => ({
    after: new Promise<number>((resolve) =>
      addEventListener(
        'beforeinput',
        ({ timeStamp }) =>
          new MutationObserver((_, observer) => {
            if (!document.querySelector('[role=option]')) return;
            observer.disconnect();
            resolve(performance.now() - timeStamp);
          }).observe(document.body, { childList: true, subtree: true }),
        { once: true },
      ),
    ),
  }));
  await page.keyboard.insertText(typed);
  return shown.evaluate(({ after }) => after);
}

/** Runs in the page, as Playwright looks for a control at intervals of up to half a second. */
function typeAtOnce(typed: string): void {
  const times = { form: 0, list: 0 };
  new MutationObserver((_, observer) => {
    const input = document.querySelector<HTMLInputElement>('.stop[aria-label^="100 $a"]');
    if (input) times.form ||= performance.now();
    if (document.querySelector('[role=option]')) {
      times.list = performance.now();
      observer.disconnect();
      console.debug(JSON.stringify(times));
    } else if (input?.role === 'combobox' && input.value !== typed) {
      input.focus();
      input.select();
      document.execCommand('insertText', false, typed);
    }
  }).observe(document, { childList: true, subtree: true, attributes: true });
}

/** From the start of a reload until the form is there, and until it offers a heading for what is typed then. */
async function readyTimes({ page }: App, typed: string): Promise<{ form: number; list: number }> {
  const script = await page.addInitScript(typeAtOnce, typed);
  const [told] = await Promise.all([
    page.waitForEvent('console', (message) => message.type() === 'debug'),
    page.reload(),
  ]);
  await script.dispose();
  return JSON.parse(told.text());
}

export function authorities({ folder, records }: Samples): Promise<Figure[]> {
  const path = join(folder, 'authorities.xml.gz');
  const names = writeAuthorities(path, records);
  const count = records.toLocaleString('en');
  return visiting(async (app) => {
    const { page } = app;
    await app.paste(BOOK);
    const peakHeap = await watchWorkerHeap(page);
    await app.settings('Authorities');
    const progress = page.locator('.job', { hasText: 'Loading authorities' });
    const start = performance.now();
    await page.getByLabel('Load authority records').setInputFiles(path);
    await progress.waitFor();
    const indexed = progress.waitFor({ state: 'detached' }).then(() => performance.now() - start);
    await app.button('Close').click();
    await app.control('245 $a').focus();
    await app.press('End');
    const lag = Math.max(...(await previewLags(page)));
    const seconds = (await indexed) / 1000;
    await app.settings('Authorities');
    await app.dialog.getByText(`(${count} headings)`).waitFor({ timeout: 10_000 });
    await app.button('Close').click();
    await app.saved();
    const starts = [];
    for (const name of names.slice(0, STARTS)) {
      await app.control('100 $a').fill('Vzor');
      await app.saved();
      starts.push(await readyTimes(app, name.slice(0, 3)));
    }
    const [forms, lists] = [starts.map(({ form }) => form / 1000), starts.map(({ list }) => list / 1000)];
    const times: number[] = [];
    for (const [at, name] of names.entries()) {
      // One to six letters, or the starts of all the words.
      const typed = at % 4 === 3 ? name.replace(/(\p{L}{3})\p{L}+/gu, '$1') : name.slice(0, 1 + (at % 6));
      times.push(await suggestionTime(app, typed));
    }
    return [
      { name: 'indexed from gzipped MARCXML', value: seconds, unit: 's' },
      { name: 'longest lag of the preview meanwhile', value: lag, unit: 'ms' },
      { name: 'from a reload to the form', value: percentile(forms, 0.5), unit: 's' },
      { name: 'from a reload to the first suggestion', value: percentile(lists, 0.5), unit: 's' },
      { name: `the slowest of these ${STARTS} reloads`, value: Math.max(...lists), unit: 's' },
      { name: 'suggestions, 95th percentile', value: percentile(times, 0.95), unit: 'ms' },
      { name: "peak of the worker's heap", value: peakHeap(), unit: 'MB' },
    ].map((figure) => ({ ...figure, name: `${count} authorities: ${figure.name}` }));
  });
}
