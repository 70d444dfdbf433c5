import { readFileSync } from 'node:fs';

export type FixtureName = 'workspace' | 'resplit';

/** A stored value that JSON has no form for. Its bytes are `text` if they are UTF-8. */
export interface Binary {
  readonly $: 'Uint8Array' | 'Blob' | 'File';
  readonly text?: string;
  readonly base64?: string;
  readonly name?: string;
  readonly type?: string;
  readonly lastModified?: number;
}

/** Each store of the database, with its keys and values. */
export type Dump = Record<
  string,
  { keyPath: string | null; entries: { key: string | number; value: unknown }[] }
>;

/** What release 1.0.0 exported from the fixture, as line text or as ISO 2709. */
export function expectedExport(name: FixtureName, extension: 'txt' | 'mrc'): Buffer {
  return readFileSync(new URL(`${name}.expected.${extension}`, import.meta.url));
}

/** A page of Playwright's or of Puppeteer's. */
interface Page {
  goto(address: string): Promise<unknown>;
  evaluate(script: (json: string) => Promise<void>, json: string): Promise<unknown>;
}

/** Creates the database as release 1.0.0 left it. The app must not have run in this browser context yet. */
export async function restoreVersion1(
  page: Page,
  name: FixtureName,
  address = process.env.LISTEK_URL,
): Promise<void> {
  // A static file gives the app's origin without starting the app.
  await page.goto(new URL('icon.svg', address).href);
  await page.evaluate(
    async (json) => {
      const dump = JSON.parse(json, (_, value: Binary | null) => {
        if (!value?.$) return value;
        const { $: kind, text, base64 = '', name = '', type, lastModified } = value;
        const bytes =
          text === undefined
            ? Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))
            : new TextEncoder().encode(text);
        if (kind === 'File') return new File([bytes], name, { type, lastModified });
        return kind === 'Blob' ? new Blob([bytes], { type }) : bytes;
      }) as Dump;
      await new Promise<void>((resolve, reject) => {
        const request = indexedDB.open('listek', 1);
        let isCreated = false;
        request.onupgradeneeded = () => {
          isCreated = true;
          for (const [name, { keyPath, entries }] of Object.entries(dump)) {
            const store = request.result.createObjectStore(name, { keyPath });
            for (const { key, value } of entries) store.put(value, keyPath === null ? key : undefined);
          }
        };
        request.onerror = () => reject(request.error);
        request.onsuccess = () => {
          request.result.close();
          if (isCreated) resolve();
          else reject(new Error('The database exists already. Restore it before the app is first visited.'));
        };
      });
    },
    readFileSync(new URL(`${name}.json`, import.meta.url), 'utf8'),
  );
}
