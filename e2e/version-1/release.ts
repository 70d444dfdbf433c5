import type { Locator, Page } from '@playwright/test';
import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { FILES } from './inputs.ts';
import type { Binary, Dump } from './restore.ts';

const upload = (name: keyof typeof FILES) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(FILES[name]),
});

/** The screen of release 1.0.0, which the page object of the tests has no duty to follow. */
export class Release {
  readonly page: Page;
  readonly rows: Locator;

  constructor(page: Page) {
    this.page = page;
    this.rows = page.getByRole('region', { name: /^(Records|Záznamy)$/ }).locator('tbody tr');
  }

  async click(name: string, role: 'button' | 'tab' | 'menuitem' = 'button') {
    await this.page.getByRole(role, { name, exact: true }).first().click();
  }

  async command(name: string) {
    await this.page.keyboard.press('Control+k');
    await this.page.getByRole('combobox', { name: /command|příkaz/i }).fill(name);
    await this.page.keyboard.press('Enter');
  }

  /** Does something that must add so many rows to the list. */
  async adding(count: number, action: () => Promise<unknown>) {
    const before = await this.rows.count();
    await action();
    await expect(this.rows).toHaveCount(before + count);
    await this.settled();
  }

  /** The release draws a record some time after it marks its row, and gives no sign when it has. */
  async settled() {
    await this.page.waitForTimeout(400);
    await expect(this.page.locator('.saved')).toHaveAttribute('aria-busy', 'false');
  }

  async open(name: keyof typeof FILES, count: number) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.click('Open')]);
    await this.adding(count, () => chooser.setFiles(upload(name)));
  }

  async load(label: string, name: keyof typeof FILES, answer: string) {
    await this.page.getByLabel(label).setInputFiles(upload(name));
    await expect(this.page.getByRole('dialog')).toContainText(answer);
  }

  async paste(text: string, count: number) {
    await this.page.evaluate((copied) => {
      (document.activeElement as HTMLElement).blur();
      return navigator.clipboard.writeText(copied);
    }, text);
    await this.adding(count, () => this.page.keyboard.press('Control+v'));
  }

  /** By some of its text, or by its place in the list. */
  async show(which: string | number) {
    const row = typeof which === 'number' ? this.rows.nth(which) : this.rows.filter({ hasText: which });
    await row.click();
    await expect(row).toHaveAttribute('aria-current', 'true');
    await this.settled();
  }

  async fill(control: string, value: string) {
    await this.page.locator(`.stop[aria-label^="${control}"]`).first().fill(value);
    await this.settled();
  }

  async edit(title: string, control = '245 $a') {
    await this.show(title);
    await this.fill(control, `${title} upraveno`);
  }

  async delete(which: string | number) {
    await this.show(which);
    await this.adding(-1, () => this.command('Delete records'));
  }

  async export(extension: 'txt' | 'mrc'): Promise<Buffer> {
    const start = extension === 'mrc' ? this.page.keyboard.press('Control+s') : this.command('(.txt)');
    const [download] = await Promise.all([this.page.waitForEvent('download'), start]);
    return readFileSync(await download.path());
  }

  dump(): Promise<Dump> {
    return this.page.evaluate(async () => {
      const result = <Value>(request: IDBRequest<Value>) =>
        new Promise<Value>((resolve, reject) => {
          request.onsuccess = () => resolve(request.result);
          request.onerror = () => reject(request.error);
        });
      const content = (bytes: Uint8Array): Partial<Binary> => {
        const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
        return text.includes('\ufffd') ? { base64: btoa(String.fromCharCode(...bytes)) } : { text };
      };
      const plain = async (value: unknown): Promise<unknown> => {
        if (value instanceof Uint8Array) return { $: 'Uint8Array', ...content(value) };
        if (value instanceof Blob) {
          const file = value instanceof File && {
            $: 'File',
            name: value.name,
            lastModified: value.lastModified,
          };
          return {
            $: 'Blob',
            ...file,
            type: value.type,
            ...content(new Uint8Array(await value.arrayBuffer())),
          };
        }
        if (Array.isArray(value)) return Promise.all(value.map(plain));
        if (typeof value !== 'object' || value === null) return value;
        return Object.fromEntries(
          await Promise.all(Object.entries(value).map(async ([key, part]) => [key, await plain(part)])),
        );
      };
      const database = await result(indexedDB.open('listek'));
      const dump: Dump = {};
      for (const name of database.objectStoreNames) {
        const store = database.transaction(name).objectStore(name);
        const [keys, values] = await Promise.all([result(store.getAllKeys()), result(store.getAll())]);
        const entries = keys.map(async (key, at) => ({
          key: key as string | number,
          value: await plain(values[at]),
        }));
        dump[name] = { keyPath: store.keyPath as string | null, entries: await Promise.all(entries) };
      }
      database.close();
      return dump;
    });
  }
}
