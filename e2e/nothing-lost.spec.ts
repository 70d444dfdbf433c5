import { App, BOOK, book, expect, test } from './app.ts';

test('work returns after a reload, batch changes and deletions too', async ({ app, page }) => {
  await app.paste(book('a', 'První') + book('b', 'Druhá') + book('c', 'Třetí'));
  await app.command('Delete records');
  await expect(app.control('245 $a')).toHaveValue('Druhá');
  await app.rows.last().click();
  await expect(app.control('245 $a')).toHaveValue('Třetí');
  await app.control('245 $a').fill('Třetí, opravená');
  await app.saved();
  await page.reload();
  await expect(app.control('245 $a')).toHaveValue('Třetí, opravená');
  await expect(app.rows).toHaveText([/Druhá/, /Třetí, opravená/]);
});

test('a page killed in the middle of typing loses nothing', async ({ app, page, context }) => {
  await app.paste(BOOK);
  await app.control('250 $a').fill('');
  await app.type('Rozepsané vyd');
  await app.saved();
  const crashed = page.waitForEvent('crash');
  (await context.newCDPSession(page)).send('Page.crash').catch(() => {});
  await crashed;
  const next = new App(await context.newPage());
  await next.visit();
  await expect(next.control('250 $a')).toHaveValue('Rozepsané vyd');
});

test('a second tab takes the work over, and the first can take it back', async ({ app, page, context }) => {
  await app.paste(BOOK);
  await app.control('250 $a').fill('Z první karty');
  const second = new App(await context.newPage());
  await second.visit();
  await expect(second.control('250 $a')).toHaveValue('Z první karty');
  await expect(page.getByRole('heading')).toHaveText('Lístek is open in another tab');
  await second.control('250 $a').fill('Z druhé karty');
  await app.button('Continue here').click();
  await expect(app.control('250 $a')).toHaveValue('Z druhé karty');
  await expect(second.editor).toHaveCount(0);
});

test('unavailable storage is said at once, and export still works', async ({ app, page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
  });
  await app.visit();
  await expect(page.getByRole('alert')).toContainText('storage is unavailable');
  await app.paste(BOOK);
  await app.control('250 $a').fill('Neuložené vydání');
  expect((await app.download()).bytes.toString()).toContain('Neuložené vydání');
});

test('full storage is said at once, and export still works', async ({ app, page }) => {
  await app.paste(BOOK);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await app.control('250 $a').fill('Neuložené vydání');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await expect(page.getByRole('contentinfo')).toContainText('Not saved');
  expect((await app.download()).bytes.toString()).toContain('Neuložené vydání');
});

test('a fault in drawing one record leaves the others and the export usable', async ({ app, page }) => {
  await page.addInitScript(() => {
    const { prototype } = HTMLTextAreaElement;
    const { get, set } = Object.getOwnPropertyDescriptor(prototype, 'value')!;
    Object.defineProperty(prototype, 'value', {
      get,
      set(value) {
        if (value === 'Zakletý') throw new Error('drawing failed');
        set!.call(this, value);
      },
    });
  });
  await app.visit();
  await app.paste(book('a', 'Zdravý') + book('b', 'Zakletý'));
  await app.rows.last().click();
  await expect(app.editor.getByRole('alert')).toContainText('drawing failed');
  expect((await app.download()).bytes.toString()).toContain('Zakletý');
  await app.rows.first().click();
  await expect(app.control('245 $a')).toHaveValue('Zdravý');
});
