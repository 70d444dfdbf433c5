import type { Page } from '@playwright/test';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { BOOK, book, expect, file, test } from './app.ts';
import { corpus } from './corpus.ts';

const FOLDER = new URL('../fieldspecs/templates/', import.meta.url);
const TEMPLATES = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.json'))
  .map((name) => JSON.parse(readFileSync(new URL(name, FOLDER), 'utf8')));

/** Fields with long names and no short ones, long values, and codes with long meanings. */
const LONG = book(
  'long',
  'Dějiny mlýnů, pil a hamrů na horním toku řeky od nejstarších dob do současnosti '.repeat(3),
  '007 hdrafb024baca',
  '033 00 $a19870705$b6514$pBrno',
  '041 1# $acze$jger$kfre$mlat$nchu$2iso639-2b',
  '342 01 $aMercator$g0.9996$h-105$i500000$j0$q6378137$r298.257',
  '355 0# $aDůvěrné$bJen pro čtenáře$eKnihovna$g20300101$h20400101',
  '534 ## $pPůvodně:$cBrno : Lípa, 1901$kMlýny$lArchiv$oX1',
  '583 1# $adigitalizováno$c20240101$kJan Vzorný$x' + 'poznámka '.repeat(30),
  '648 #7 $a19. století$2czenas',
  '651 #7 $aBrno (Česko)$2czenas',
  '700 1# $aVzorná, Alena$4wst$4aui$4dgs',
  '856 42 $uhttps://example.org/' + 'a1b2c3d4'.repeat(25),
);

/** The texts of the form that are not whole: clipped by an ancestor, or wider than their control. */
function cutTexts(page: Page): Promise<string[]> {
  return page.locator('.form').evaluate((form) => {
    const cut: string[] = [];
    const pen = document.createElement('canvas').getContext('2d')!;
    const spills = (inner: DOMRect, from: Element): boolean => {
      for (let box = from; box !== form; box = box.parentElement!) {
        if (getComputedStyle(box).overflow === 'visible' && !box.matches('.row, .box, .name')) continue;
        const { left, right, bottom } = box.getBoundingClientRect();
        if (inner.left < left - 1 || inner.right > right + 1 || inner.bottom > bottom + 2) return true;
      }
      return false;
    };
    const walker = document.createTreeWalker(form, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const { parentElement, textContent } = walker.currentNode;
      if (!textContent?.trim() || parentElement!.closest('select, textarea')) continue;
      const range = document.createRange();
      range.selectNode(walker.currentNode);
      const place = range.getBoundingClientRect();
      if (place.width && spills(place, parentElement!)) cut.push(textContent);
    }
    for (const input of form.querySelectorAll<HTMLInputElement>('input, textarea')) {
      const hides = input.scrollWidth > input.clientWidth + 1 || input.scrollHeight > input.clientHeight + 2;
      if (hides || spills(input.getBoundingClientRect(), input.parentElement!)) cut.push(input.value);
    }
    for (const select of form.querySelectorAll('select')) {
      const { font, opacity, paddingLeft, appearance } = getComputedStyle(select);
      const option = select.selectedOptions[0]?.text ?? '';
      const [code] = option.split('\u2002');
      // An unseen select is read from the text under it, and an indicator shows its code alone.
      if (opacity === '0') {
        if (!select.parentElement!.querySelector('.chosen')?.textContent?.startsWith(code)) cut.push(option);
        continue;
      }
      pen.font = font;
      const room = select.clientWidth - parseFloat(paddingLeft) - (appearance === 'none' ? 0 : 16);
      if (pen.measureText(select.matches('.indicator') ? code : option).width > room + 1) cut.push(option);
    }
    return cut;
  });
}

/** Scrolls through the form, since only the rows near the screen need be drawn. */
async function expectWhole(page: Page, lastTag: string): Promise<void> {
  const form = page.locator('.form');
  const cut = new Set<string>();
  await form.locator('.row').first().waitFor();
  await form.evaluate((element) => element.scrollTo(0, 0));
  await expect(async () => {
    const sawLast = (await form.locator(`.row[data-tag="${lastTag}"]`).count()) > 0;
    for (const text of await cutTexts(page)) cut.add(text);
    const moved = await form.evaluate(async (element) => {
      const before = element.scrollTop;
      element.scrollBy(0, element.clientHeight);
      await new Promise(requestAnimationFrame);
      return element.scrollTop > before;
    });
    expect(sawLast && !moved).toBe(true);
  }).toPass({ intervals: [0], timeout: 20_000 });
  expect.soft([...cut]).toEqual([]);
}

async function speak(page: Page, language: string): Promise<void> {
  if (language === 'cs') await page.locator('header button[lang="cs"]').click();
  await expect(page.locator('html')).toHaveAttribute('lang', language);
  await expect(page.getByRole('region', { name: /^(Records|Záznamy)$/ })).toBeVisible();
}

for (const language of ['cs', 'en']) {
  test(`no text is cut in any template, in ${language}`, async ({ app, page }) => {
    await app.open(file('two.txt', BOOK + '\n' + LONG));
    await speak(page, language);
    let made = 0;
    for (const template of TEMPLATES) {
      await page
        .locator('header')
        .getByLabel(/^(New record|Nový záznam)$/)
        .click();
      await page.locator('[role=menu]').getByText(template.label[language], { exact: true }).click();
      await expect(page.locator('tbody .first-line')).toHaveCount(++made);
      await expectWhole(page, template.lines.at(-1).slice(0, 3));
    }
  });

  test(`no text is cut in a record of long names and values, in ${language}`, async ({ app, page }) => {
    await app.open(file('two.txt', LONG + BOOK));
    await speak(page, language);
    await expectWhole(page, '856');
    await page.locator('.form').evaluate((form) => form.scrollTo(0, 0));
    for (const tag of ['LDR', '008', '007']) await page.locator(`.row[data-tag="${tag}"] .unfold`).click();
    await expectWhole(page, '856');
  });

  test(`no text is cut in a long real record, in ${language}`, async ({ app, page }) => {
    test.skip(!corpus, 'LISTEK_CORPUS is not set');
    const xml = readFileSync(join(corpus, 'czech-marc21/sdnnt/oai.1.xml'), 'utf8');
    const tags = (record: string) => [...record.matchAll(/ tag="(\d{3})"/g)].map(([, tag]) => tag);
    const records = [...xml.matchAll(/<((?:\w+:)?record)[^>]*>\s*<(?:\w+:)?leader.*?<\/\1>/gs)]
      .map(([record]) => record.replace(/<(\/?)\w+:/g, '<$1').replace(/^<record[^>]*>/, '<record>'))
      .sort((a, b) => new Set(tags(b)).size - new Set(tags(a)).size);
    expect(tags(records[0]).length).toBeGreaterThan(30);
    await app.open(file('real.xml', `<collection>${records[0]}${records[1]}</collection>`));
    await speak(page, language);
    await expectWhole(page, tags(records[0]).at(-1)!);
  });
}

test('the measure finds a cut caption, code and value', async ({ app, page }) => {
  await app.paste(book('1', 'Mlýny'));
  await app.control('245 $a').waitFor();
  await page.locator('.form').evaluate((form) => {
    const restyle = (selector: string, style: Partial<CSSStyleDeclaration>) =>
      Object.assign(form.querySelector<HTMLElement>(selector)!.style, style);
    restyle('[data-tag="245"] .caption', { width: '20px', overflow: 'hidden' });
    restyle('[data-tag="LDR"] .choice > .stop', { width: '40px', opacity: '1' });
    restyle('[data-tag="245"] .sizer > .stop', { width: '10px', minWidth: '0', height: '18px' });
  });
  expect(await cutTexts(page)).toEqual(['Title', 'Mlýny', 'a\u2002Language material']);
});

test('a book’s folded 008 has short labels, and the full ones at the cursor', async ({ app, page }) => {
  await app.paste(book('1', 'Mlýny'));
  const codes = ['06', '07-10', '11-14', '15-17', '22', '24-27', '33', '34', '35-37'];
  await expect(page.locator('.row[data-tag="008"] .caption .code')).toHaveText(codes);
  await expect(page.locator('.row[data-tag="008"] .chosen').first()).toHaveText('s Single date');
  await app.control('008/06 Type of date/Publication status').focus();
  await expect(page.locator('footer')).toContainText('Single known date/probable date');
  await expect(page.locator('footer')).toContainText('Fixed-length data elements');
});

test('a text is whole after each key, and its box gives back the spare room when it is left', async ({
  app,
}) => {
  await app.paste(BOOK);
  const title = app.control('245 $a');
  await title.fill('A');
  const cuts = await title.evaluateHandle((area) => {
    const seen: number[] = [];
    area.addEventListener('keyup', () => seen.push(area.scrollHeight - area.clientHeight + area.scrollTop));
    return seen;
  });
  const text = ' WWW MMM povodi Sazavy'.repeat(5);
  await app.page.keyboard.type(text);
  expect(await cuts.jsonValue()).toEqual([...text].map(() => 0));
  await title.fill('Nejdelší název řeky');
  const roomy = (await title.boundingBox())!.width;
  await title.blur();
  await expect.poll(async () => (await title.boundingBox())!.width).toBeLessThan(roomy - 40);
});
