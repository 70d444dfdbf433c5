import type { Locator, Page } from '@playwright/test';
import { test as base, expect } from '@playwright/test';
import { readFileSync } from 'node:fs';

export { expect };

export const sample = (name: string) =>
  readFileSync(new URL(`../public/samples/${name}.txt`, import.meta.url), 'utf8');

export const BOOK = sample('marc21-book');
export const UNIMARC = sample('unimarc-book');

/** A short book record in line form, with any further lines. */
export function book(id: string, title: string, ...lines: string[]): string {
  return [
    'LDR 00000nam#a2200000#i#4500',
    `001 ${id}`,
    '008 240115s2024####xr############000#0#cze##',
    '040 ## $aXXA001$bcze$erda',
    `245 00 $a${title}`,
    '264 #1 $aBrno :$bLípa,$c2024',
    '336 ## $atext$btxt$2rdacontent',
    '338 ## $asvazek$bnc$2rdacarrier',
    ...lines,
    '\n',
  ].join('\n');
}

export function file(name: string, content: string | Uint8Array) {
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
}

/** The app as its user sees it, in English. */
export class App {
  readonly page: Page;
  readonly editor: Locator;
  readonly preview: Locator;
  readonly problems: Locator;
  readonly records: Locator;
  readonly rows: Locator;
  readonly titles: Locator;
  readonly dialog: Locator;

  constructor(page: Page) {
    const region = (name: string) => page.getByRole('region', { name, exact: true });
    this.page = page;
    this.editor = region('Record editor');
    this.preview = region('MARC 21 preview');
    this.problems = region('Problems');
    this.records = region('Records');
    this.rows = this.records.locator('tbody tr');
    this.titles = this.rows.locator('.first-line');
    this.dialog = page.getByRole('dialog');
  }

  async visit(address = process.env.LISTEK_URL!) {
    await this.page.goto(address);
    await this.page.locator('.welcome, .workbench').waitFor();
  }

  /** Through the real clipboard, into whatever has the focus. */
  async pasteText(text: string) {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press('Control+v');
  }

  async paste(text: string) {
    await this.pasteText(text);
    await this.editor.getByRole('group').first().waitFor();
  }

  async open(...files: ReturnType<typeof file>[] | string[]) {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button('Open').click();
    await (await chooser).setFiles(files as string[]);
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  tab(name: string) {
    return this.page.getByRole('tab', { name, exact: true });
  }

  /** A control of the form, by the start of its name: `245 $a`, `008/06`, `650 indicator 2`. */
  control(start: string) {
    return this.editor.locator(`.stop[aria-label^="${start}"]`).first();
  }

  /** The preview's lines for a tag. */
  lines(tag: string) {
    return this.preview.locator(`.line[data-tag="${tag}"]`);
  }

  problem(rule: string) {
    return this.problems.locator(`[data-rule="${rule}"]`);
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async type(text: string) {
    await this.page.keyboard.type(text);
  }

  /** Runs a command from the command list. */
  async command(name: string) {
    await this.press('Control+k');
    await this.page.getByRole('combobox', { name: 'Find a command' }).fill(name);
    await this.press('Enter');
  }

  async download(start: () => Promise<unknown> = () => this.button('Export .mrc').click()) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), start()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  async saved() {
    await expect(this.page.locator('.saved')).toHaveAttribute('aria-busy', 'false');
  }

  async settings(part: string) {
    await this.button('Settings').click();
    await this.tab(part).click();
  }
}

/** Every test also proves that the page threw nothing, kept its security policy and asked no other origin. */
export const test = base.extend<{ app: App }>({
  app: async ({ page, context }, use) => {
    const faults: string[] = [];
    context.on('weberror', (error) => faults.push(error.error().message));
    context.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
    );
    context.on('request', (request) => {
      const url = new URL(request.url());
      if (url.protocol !== 'data:' && url.origin !== new URL(process.env.LISTEK_URL!).origin)
        faults.push(`Request to ${url}`);
    });
    const app = new App(page);
    await app.visit();
    await use(app);
    expect(faults).toEqual([]);
  },
});
