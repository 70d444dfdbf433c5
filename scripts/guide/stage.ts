import type { Locator, Page } from '@playwright/test';
import type { Language } from '../../src/record/index.ts';

/** Time for the lists, the worker and the marks of assistance to come to rest. */
const SETTLE_MILLISECONDS = 1500;

/** The app in either language, to be set up for a picture. */
export class Stage {
  readonly page: Page;
  readonly language: Language;
  readonly dialog: Locator;

  constructor(page: Page, language: Language) {
    this.page = page;
    this.language = language;
    this.dialog = page.locator('.modal');
  }

  named(role: 'button' | 'tab', en: string, cs: string): Locator {
    return this.page.getByRole(role, { name: { en, cs }[this.language], exact: true });
  }

  control(start: string): Locator {
    return this.page.locator(`.editor .stop[aria-label^="${start}"]`).first();
  }

  row(tag: string): Locator {
    return this.page.locator(`.row:has(.stop[aria-label^="${tag} "])`).first();
  }

  /** Gives a file to the first file input within reach: the welcome page's, or a dialog's. */
  async give(name: string, text: string, within: Locator = this.page.locator('main')): Promise<void> {
    await within
      .locator('input[type=file]')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  }

  async open(name: string, text: string): Promise<void> {
    await this.give(name, text);
    for (const part of ['.editor .row', '.problems']) await this.page.locator(part).first().waitFor();
  }

  /** Runs a command by its English name, which the list finds in either language. */
  async command(name: string): Promise<void> {
    await this.page.keyboard.press('Control+k');
    await this.dialog.getByRole('combobox').fill(name);
    await this.page.keyboard.press('Enter');
  }

  /** The smallest rectangle that holds these parts, as WebP, which takes a third of a PNG's room. */
  async picture(parts: readonly Locator[]): Promise<Buffer> {
    await this.page.mouse.move(0, 0);
    await this.page.waitForTimeout(SETTLE_MILLISECONDS);
    const boxes = (await Promise.all(parts.map((part) => part.boundingBox()))).filter((box) => box !== null);
    const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
    const right = Math.max(...boxes.map((box) => box.x + box.width));
    const bottom = Math.max(...boxes.map((box) => box.y + box.height));
    const clip = { x, y, width: right - x, height: bottom - y, scale: 1 };
    const session = await this.page.context().newCDPSession(this.page);
    const { data } = await session.send('Page.captureScreenshot', { format: 'webp', quality: 80, clip });
    return Buffer.from(data, 'base64');
  }
}
