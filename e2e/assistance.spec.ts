import type { App } from './app.ts';
import { expect, test } from './app.ts';

/** Counts what a cataloguer presses: the book's own text, and all else. */
class Keyboard {
  text = 0;
  other = 0;

  constructor(readonly app: App) {}

  async press(...keys: string[]) {
    this.other += keys.length;
    await this.app.press(...keys);
  }

  private isAt(place: string) {
    return this.app.page.evaluate((name) => document.activeElement?.ariaLabel?.startsWith(name), place);
  }

  /** Goes down to the field by the arrow, and along it by Tab. */
  async goTo(place: string) {
    for (let steps = 0; !(await this.isAt(place)); steps++) {
      if (steps > 20) throw new Error(`The keys do not lead to ${place}.`);
      await this.press((await this.isAt(place.slice(0, 4))) ? 'Tab' : 'ArrowDown');
    }
  }

  async type(place: string, text: string) {
    await this.goTo(place);
    this.text += text.length;
    await this.app.type(text);
  }

  async addField(tag: string) {
    await this.press('Enter', ...tag, 'Enter');
  }
}

test('a translated novel, typed as bare facts, is exported as the full record with no finding', async ({
  app,
  page,
}) => {
  await page.clock.setFixedTime(new Date(2026, 2, 7, 12));
  await app.button('Settings').click();
  await page.getByLabel('Library’s sigla').fill('XXA001');
  await app.press('Escape');
  await app.command('New record: Book');
  await expect(app.control('020 $a')).toBeFocused();
  const keys = new Keyboard(app);

  await keys.type('020 $a', '9783161484100');
  await keys.type('020 $q', 'vázáno');
  await keys.addField('041');
  await keys.type('041 $a', 'cze');
  await keys.press('Escape', 'F7', 'h');
  await keys.type('041 $h', 'ger');
  await keys.press('Escape');
  await keys.type('100 $a', 'Muster, Anna');
  await keys.type('100 $d', '1950-');
  await keys.addField('240');
  await keys.type('240 $a', 'Stiller Fluss');
  await keys.type('240 $l', 'Česky');
  await keys.press('Escape');
  await keys.type('245 $a', 'Tichá řeka');
  await keys.type('245 $b', 'román');
  await keys.type('245 $c', 'Anna Muster ; přeložil Jan Vzor');
  await keys.type('264 $a', 'Bratislava');
  await keys.type('264 $b', 'Lipa');
  await keys.type('264 $c', '2019');
  await keys.type('300 $a', '200 stran');
  await keys.type('300 $b', 'ilustrace');
  await keys.type('300 $c', '21 cm');
  await keys.type('655 $a', 'německé romány');
  await keys.press('Escape');
  await keys.type('700 $a', 'Vzor, Jan');
  await keys.type('700 $d', '1970-');
  await keys.type('700 $4', 'trl');
  const { bytes } = await app.download(() => keys.press('Control+s'));

  const [directory, ...fields] = bytes.toString().split('\x1e').slice(0, -1);
  const lines = fields.map((field, at) => {
    const tag = directory.slice(24 + 12 * at, 27 + 12 * at);
    return `${tag} ${field.replace('\x1f', ' $').replaceAll('\x1f', '$')}`;
  });
  expect(lines.filter((line) => !/^00[15]/.test(line))).toEqual([
    '003 XXA001',
    '007 ta',
    '008 260307s2019    xo a          000 f cze d',
    '020    $a978-3-16-148410-0$q(vázáno)',
    '040    $aXXA001$bcze$erda',
    '041 1  $acze$hger',
    '100 1  $aMuster, Anna,$d1950-$4aut',
    '240 10 $aStiller Fluss.$lČesky',
    '245 10 $aTichá řeka :$bromán /$cAnna Muster ; přeložil Jan Vzor',
    '264  1 $aBratislava :$bLipa,$c2019',
    '300    $a200 stran :$bilustrace ;$c21 cm',
    '336    $atext$btxt$2rdacontent',
    '337    $abez média$bn$2rdamedia',
    '338    $asvazek$bnc$2rdacarrier',
    '655  7 $aněmecké romány$2czenas',
    '700 1  $aVzor, Jan,$d1970-$4trl',
    '900    $aXXA001',
    '910    $aXXA001',
  ]);
  await expect(app.problems).toContainText('Nothing to correct.');
  console.log(`Keystrokes: ${keys.text + keys.other}, of which not the book's own text: ${keys.other}`);
});

test('what was completed is marked, named, and taken back by one undo', async ({ app, page }) => {
  await app.command('New record: Book');
  await app.control('264 $c').fill('2019');
  await app.press('Tab');
  await expect(page.locator('.assisted')).toContainText('Completed: 008/07-10');
  expect(
    await app.editor
      .locator('[data-tag="008"] [data-start="7"]')
      .evaluate((part) => part.getAnimations().length),
  ).toBe(1);
  await app.press('Control+z');
  await expect(app.control('008/07')).not.toHaveValue('2019');
  await expect(app.control('264 $c')).toHaveValue('2019');
});
