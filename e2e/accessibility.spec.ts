import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { BOOK, UNIMARC, expect, test } from './app.ts';

const FAULTY = `${UNIMARC.replace('00000-8', '00000-1')}589 ## $aDvě  mezery\n\n${BOOK}`;

async function expectNoViolations(page: Page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect
    .soft(
      violations.map(
        ({ id, nodes }) =>
          `${id}: ${nodes.slice(0, 3).map(({ html, failureSummary }) => html.slice(0, 160) + failureSummary)}`,
      ),
    )
    .toEqual([]);
}

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme });

    test('axe finds nothing in the main views', async ({ app, page }) => {
      await expectNoViolations(page);
      await app.paste(FAULTY);
      await app.button('All positions of LDR').click();
      await app.control('102 $a').click();
      await expectNoViolations(page);
      await app.press('Escape');
      await app.button('Wide or narrow table').click();
      for (const tabs of [
        ['Text', 'XML', 'All'],
        ['Card', 'Conversion'],
      ]) {
        for (const tab of tabs) await app.tab(tab).click();
        await page.locator('.cm-content').waitFor();
        await expectNoViolations(page);
      }
    });

    test('axe finds nothing in the dialogs', async ({ app, page }) => {
      await app.paste(BOOK);
      await app.control('250 $a').fill('Změna');
      await app.tab('Changes').click();
      await expectNoViolations(page);
      for (const command of ['Commands', 'Batch change', 'Settings', 'special character']) {
        await app.command(command);
        await app.dialog.waitFor();
        await expectNoViolations(page);
        await app.press('Escape');
      }
    });
  });
}

test('a finding at the cursor is announced', async ({ app, page }) => {
  await app.paste(BOOK);
  await app.control('020 $a').fill('978-80-00-00000-1');
  await expect(page.getByRole('status').filter({ hasText: '1 error,' })).toContainText(/Error 020 \$a/);
});

for (const [name, width, height] of [
  ['1366 × 768', 1366, 768],
  ['200% zoom', 683, 384],
  ['the size of a phone', 390, 844],
] as const) {
  test(`at ${name} every part can be reached, and nothing scrolls sideways`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.paste(FAULTY);
    for (const [tab, part] of [
      ['List', app.rows.last()],
      ['Editor', app.control('910 $b')],
      ['Preview', app.lines('245')],
      ['Problems', app.problems.getByRole('listitem').first()],
    ] as const) {
      if (width <= 1024) await page.locator('.pane-tabs').getByRole('tab', { name: tab }).click();
      await part.scrollIntoViewIfNeeded();
      await expect(part).toBeInViewport();
      const tooWide = await page
        .locator('html, header, main, .form, .scroll, .bar')
        .evaluateAll((all) =>
          all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.className),
        );
      expect(tooWide).toEqual([]);
    }
  });
}

test('18 one-line fields fit on a screen of 1366 × 768', async ({ app }) => {
  await app.paste(BOOK);
  const [form, row] = await Promise.all(
    ['.form', '[data-tag="250"]'].map((part) => app.editor.locator(part).boundingBox()),
  );
  expect(form!.height / row!.height).toBeGreaterThanOrEqual(18);
});
