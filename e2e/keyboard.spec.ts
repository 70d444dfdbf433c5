import { BOOK, book, expect, test } from './app.ts';

test('a book is catalogued from its template without the mouse', async ({ app, page }) => {
  await app.command('New record: Book');
  await expect(app.control('020 $a')).toBeFocused();
  await app.type('978-80-00-00000-8');
  await app.press('ArrowDown', 'ArrowDown');
  await app.type('hydrolog');
  await app.press('Enter', 'ArrowDown', 'ArrowDown');
  await app.type('Vzorová, Alena');
  await app.press('ArrowDown');
  await app.type('Tichá řeka /$$cAlena Vzorová');
  await app.press('ArrowDown', 'ArrowDown');
  await app.type('Brno :');
  await app.press('Tab');
  await app.type('Lípa,');
  await app.press('Tab');
  await app.type(`${new Date().getFullYear()}`);
  await app.press('Enter');
  await app.type('546');
  await app.press('Enter');
  await app.type('Cena $5');
  await app.press('F7', 'b');
  await app.type('latinka');

  await expect(app.lines('072')).toHaveText('072 #7 $a556$xHydrologie$2Konspekt$97');
  await expect(app.lines('100')).toHaveText('100 1# $aVzorová, Alena$4aut');
  await expect(app.lines('245')).toHaveText('245 10 $aTichá řeka /$cAlena Vzorová');
  await expect(app.lines('546')).toHaveText('546 ## $aCena $5$blatinka');
  await expect(app.lines('650')).toHaveCount(0);
  await expect(app.editor.locator('[data-tag="245"] [data-code="c"]')).toHaveCount(1);
  const { bytes } = await app.download(() => page.keyboard.press('Control+s'));
  expect(bytes.toString()).toContain('\x1faBrno :\x1fbLípa,\x1fc');
  expect(bytes.toString()).not.toContain('czenas');
});

test('the focus stays in the form after a delete, an undo, a redo and a fix', async ({ app }) => {
  await app.paste(BOOK.replace('978-80-00-00000-8', '978-80-00-00000-8 (váz.)'));
  await app.control('250 $a').focus();
  await app.press('Alt+Delete');
  await expect(app.control('264 $a')).toBeFocused();
  await app.press('Control+z');
  await expect(app.control('250 $a')).toBeFocused();
  await app.press('Control+y');
  await expect(app.control('264 $a')).toBeFocused();
  await app.press('F8');
  await expect(app.control('020 $a')).toBeFocused();
  await app.press('Control+.');
  await expect(app.control('020 $a')).toHaveValue('978-80-00-00000-8');
  await expect(app.control('020 $a')).toBeFocused();
});

test('a run of typing is one undo step', async ({ app }) => {
  await app.paste(BOOK);
  await app.control('250 $a').focus();
  await app.press('End');
  await app.type(' opr.');
  await app.press('Control+z');
  await expect(app.control('250 $a')).toHaveValue('První vydání');
  await expect(app.button('Undo (Ctrl+Z)')).toBeDisabled();
});

test('arrows move by structure, and Backspace removes an empty subfield', async ({ app }) => {
  await app.paste(BOOK);
  await app.control('264 $b').focus();
  await app.press('Home', 'ArrowLeft');
  await expect(app.control('264 $a')).toBeFocused();
  await app.press('Home', 'ArrowLeft');
  await expect(app.control('264 indicator 2')).toBeFocused();
  await app.press('ArrowUp', 'ArrowUp');
  await expect(app.control('245 indicator 2')).toBeFocused();
  await app.control('264 $b').fill('');
  await app.press('Backspace');
  await expect(app.control('264 $b')).toHaveCount(0);
  await expect(app.control('264 $a')).toBeFocused();
});

test('marked fields are copied to another record', async ({ app }) => {
  await app.paste(BOOK + '\n' + book('b', 'Druhá'));
  await app.control('650 $a').focus();
  await app.press('Shift+ArrowDown', 'Control+c', 'Alt+PageDown');
  await expect(app.control('245 $a')).toHaveValue('Druhá');
  await app.press('Control+v');
  await expect(app.lines('650')).toHaveText('650 07 $ařeky$zČesko$2czenas');
  await expect(app.lines('651')).toHaveText('651 #7 $aSázava (Česko : řeka)$2czenas');
});

test('fields pasted while the next record is on its way go into that record', async ({ app, page }) => {
  await app.paste(BOOK + '\n' + book('b', 'Druhá'));
  await app.control('650 $a').focus();
  await app.press('Control+c');
  const busy = page.workers()[0].evaluate(() => {
    for (const end = Date.now() + 1500; Date.now() < end;);
  });
  await app.press('Alt+PageDown', 'Control+v');
  await busy;
  await expect(app.control('245 $a')).toHaveValue('Druhá');
  await expect(app.lines('650')).toHaveText('650 07 $ařeky$zČesko$2czenas');
  await expect(app.rows).toHaveCount(2);
});

test('pasted subfields split, a pasted price does not, and a pasted record opens beside the first', async ({
  app,
}) => {
  await app.paste(BOOK);
  await app.control('250 $a').fill('');
  await app.pasteText('$aDruhé vydání /$bupravil Jan Vzor');
  await expect(app.control('250 $b')).toHaveValue('upravil Jan Vzor');
  await app.pasteText(' za US$5\n');
  await expect(app.control('250 $b')).toHaveValue('upravil Jan Vzor za US$5');
  await app.pasteText('504    $a Obsahuje bibliografii');
  await expect(app.lines('504')).toHaveText('504 ## $aObsahuje bibliografii');
  await app.pasteText(book('b', 'Druhá'));
  await expect(app.rows).toHaveCount(2);
});

test('dead keys and AltGr type their characters', async ({ app, page, context }) => {
  await app.paste(BOOK);
  await app.control('250 $a').fill('Lo');
  const session = await context.newCDPSession(page);
  await session.send('Input.imeSetComposition', { text: 'ˇ', selectionStart: 1, selectionEnd: 1 });
  await session.send('Input.insertText', { text: 'ď' });
  // Windows reports AltGr as Ctrl+Alt; on a Czech keyboard, AltGr+D is Đ and AltGr+S is đ.
  for (const [text, code] of [
    ['Đ', 'KeyD'],
    ['đ', 'KeyS'],
  ]) {
    await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', modifiers: 3, key: text, code });
    await session.send('Input.dispatchKeyEvent', { type: 'char', text });
  }
  await expect(app.lines('250')).toHaveText('250 ## $aLoďĐđ');
  await expect(page.getByRole('listbox')).toHaveCount(0);
});

test('a special character goes in at the caret', async ({ app }) => {
  await app.paste(BOOK);
  await app.control('250 $a').fill('ódź');
  await app.press('Home', 'F9');
  await app.dialog.getByRole('textbox').fill('U+0141');
  await app.press('Enter', 'F9');
  await app.dialog.getByRole('option', { name: '©' }).click();
  await expect(app.lines('250')).toHaveText('250 ## $aŁ©ódź');
});

test('a field is added by its name in either language, and retagged in place', async ({ app }) => {
  await app.paste(BOOK);
  await app.control('245 $a').focus();
  await app.press('Enter');
  await app.type('poznamka o jazyku');
  await app.press('Enter');
  await app.type('Česky');
  await expect(app.lines('546')).toHaveText('546 ## $aČesky');
  await app.press('Home', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft');
  await app.type('590');
  await expect(app.lines('590')).toHaveText('590 ## $aČesky');
});

test('in a record of 1,000 fields, keys and problems reach rows that are not drawn', async ({ app }) => {
  const notes = Array.from(
    { length: 1000 },
    (_, at) => `500 ## $aPoznámka ${at}${at === 900 ? '  navíc' : ''}`,
  );
  await app.paste(book('a', 'Dlouhý', ...notes));
  const focused = app.editor.locator(':focus');
  await app.press('F8');
  await expect(focused).toHaveValue('Poznámka 900  navíc');
  await app.press('Control+.', 'ArrowDown', 'ArrowDown');
  await app.type('!');
  await expect(focused).toHaveValue('Poznámka 902!');
  await expect(focused).toBeInViewport();
  await expect(app.preview.getByText('Poznámka 902!')).toBeInViewport();
  expect(await app.editor.getByRole('group').count()).toBeLessThan(60);
});

test('the command list puts first what can be done, and leads to the authorities', async ({ app }) => {
  await app.paste(BOOK);
  await app.command('load autor');
  await expect(app.tab('Authorities')).toHaveAttribute('aria-selected', 'true');
  await app.press('Escape');
  await app.press('Control+k');
  await app.type('autorit');
  await expect(app.dialog.getByRole('option').first()).not.toContainText('not here');
  await expect(app.dialog.getByRole('option').last()).toContainText('not here');
});
