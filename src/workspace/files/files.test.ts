import 'fake-indexeddb/auto';
import { describe, expect, test } from 'vitest';
import { firstValue } from '../../record/index.ts';
import { book } from '../../record/records.test-data.ts';
import { mrcOf, unimarcBook } from '../../record/samples.test-data.ts';
import { TEMPLATES } from '../../spec/index.ts';
import { TestBrowser, mrcFile } from '../browser.test-data.ts';
import { headOf } from '../storage/change.ts';

const names = (browser: TestBrowser) => browser.state.files.map(({ name }) => name);
const firstId = (browser: TestBrowser) => browser.state.files[0]!.id;
const bytesOf = async (blob: Blob) => Buffer.from(await blob.arrayBuffer());

describe('opening', () => {
  test('chooses the file, and the list, a batch and the export then mean that file', async () => {
    const browser = await TestBrowser.with(mrcFile('a.mrc', 'A'));
    await browser.open(mrcFile('b.mrc', 'B'));
    await browser.workspace.runOperation('all', {
      type: 'recipe',
      recipe: { steps: [{ add: '500 ## $aDar' }] },
    });
    expect([await browser.exportedTitles(), browser.downloads[0]?.name]).toEqual([['B'], 'b-listek.mrc']);
    await browser.workspace.chooseFile(undefined);
    expect((await browser.exported()).map(({ fields }) => fields.map(({ tag }) => tag).join())).toEqual([
      '245',
      '005,245,500',
    ]);
  });

  test('the same file again shows the open one, and offers a second copy', async () => {
    const browser = await TestBrowser.with(mrcFile('a.mrc', 'A'), mrcFile('b.mrc', 'B'));
    browser.retitle('A2');
    await browser.open(mrcFile('a.mrc', 'A'));
    expect([names(browser), await browser.titles()]).toEqual([['a.mrc', 'b.mrc'], ['A2']]);
    await browser.state.notice?.offer?.take();
    expect([names(browser), await browser.titles()]).toEqual([['a.mrc', 'b.mrc', 'a.mrc'], ['A']]);
  });

  test('another file of the same name and size is opened', async () => {
    expect(names(await TestBrowser.with(mrcFile('a.mrc', 'A'), mrcFile('a.mrc', 'B')))).toHaveLength(2);
  });

  test('a file that holds no record is refused, and the others open', async () => {
    const browser = await TestBrowser.with(new File(['Dobrý den'], 'dopis.txt'), mrcFile('a.mrc', 'A'));
    expect([names(browser), browser.notice]).toEqual([
      ['a.mrc'],
      expect.stringContaining('“dopis.txt” was not opened'),
    ]);
  });
});

describe('pasted and new records', () => {
  test('share a file of their own, until it is renamed and left', async () => {
    const browser = await TestBrowser.with(mrcFile('a.mrc', 'A'));
    await browser.workspace.openText('245 00 $aB');
    await browser.workspace.newRecord(TEMPLATES[0]!);
    expect([names(browser), await browser.statuses()]).toEqual([
      ['a.mrc', ''],
      ['new', 'new'],
    ]);
    browser.workspace.renameFile(browser.state.files[1]!.id, 'Faktura 12/2026');
    await browser.exported();
    expect(browser.downloads[0]?.name).toBe('Faktura 12_2026.mrc');
    await browser.workspace.chooseFile(firstId(browser));
    await browser.workspace.openText('245 00 $aC');
    expect(names(browser)).toEqual(['a.mrc', 'Faktura 12/2026', '']);
  });

  test('a record that is moved still goes out byte for byte, and outlives its first file', async () => {
    const [a, b] = [mrcFile('a.mrc', 'A'), mrcFile('b.mrc', 'B')];
    const browser = await TestBrowser.with(a, b);
    await browser.workspace.chooseFile(firstId(browser));
    await browser.workspace.transferRecords('all', { to: browser.state.files[1]!.id, move: true });
    await browser.workspace.closeFiles([firstId(browser)]);
    await browser.reload();
    await browser.exported();
    expect(await bytesOf(browser.downloads[0]!.content)).toEqual(await bytesOf(new Blob([b, a])));
    expect(browser.state.canUndo).toBe(false);
  });
});

describe('the state of a record', () => {
  test('follows edits, exports and undo, across a reload, and filters the list', async () => {
    const browser = await TestBrowser.with(mrcFile('a.mrc', 'A', 'B', 'C'));
    browser.retitle('A2');
    await browser.exported();
    await browser.show(1);
    browser.retitle('B2');
    await browser.reload();
    expect(await browser.statuses()).toEqual(['exported', 'changed', undefined]);
    await browser.workspace.setQuery({ status: 'unexported' });
    await browser.workspace.exportRecords({ format: 'line', scope: 'listed' });
    expect((await browser.downloads[1]!.content.text()).match(/\$a\w+/g)).toEqual(['$aB2']);
    await browser.workspace.setQuery({ status: undefined });
    await browser.workspace.undo();
    expect(await browser.statuses()).toEqual(['exported', 'changed', undefined]);
    await browser.workspace.redo();
    expect(await browser.statuses()).toEqual(['exported', 'exported', undefined]);
  });

  test('makes closing ask about edits, exported or not', async () => {
    const browser = await TestBrowser.with(mrcFile('a.mrc', 'A', 'B'));
    const loss = () => browser.workspace.lossOnClosing([firstId(browser)]);
    expect(await loss()).toBeUndefined();
    await browser.workspace.runOperation(browser.workspace.chosenRecords(), { type: 'deleteRecords' });
    expect(await loss()).toBe('unexported');
    await browser.exported();
    expect(await loss()).toBe('edits');
  });
});

test('the message after an export counts records with errors, and tells of books among authorities', async () => {
  const browser = await TestBrowser.with();
  await browser.workspace.openText(
    'LDR 00000nz##a2200000n##4500\n150 ## $ařeky\n\nLDR 00000nam#a2200000#i#4500\n245 00 $aA\n245 00 $aB',
  );
  await browser.exported();
  expect(browser.notice).toMatch(/2 records have errors\..*1 bibliographic record and 1 authority record\./);
});

describe('another encoding', () => {
  const legacy = () =>
    new File([Buffer.from('245 00 $aDob\xf8e $b\xe8ti\n500 ## $aM\xecsto\n', 'latin1')], 'a.txt');
  const values = async (browser: TestBrowser) =>
    (await browser.exported()).flatMap((record) => [
      firstValue(record, '245', 'a'),
      firstValue(record, '500', 'a'),
    ]);

  test('reaches edited records, keeps what was typed, and is undone before the edit', async () => {
    const browser = await TestBrowser.with(legacy());
    await browser.workspace.changeEncoding(firstId(browser), 'windows-1252');
    browser.retitle('Dobøe, à la');
    await browser.workspace.changeEncoding(firstId(browser), 'windows-1250');
    expect(await values(browser)).toEqual(['Dobře, à la', 'Město']);
    await browser.workspace.undo();
    expect(await values(browser)).toEqual(['Dobøe, à la', 'Mìsto']);
    await browser.workspace.undo();
    expect(await browser.workspace.lossOnClosing([firstId(browser)])).toBe('unexported');
    expect(browser.state.current?.change).toBeUndefined();
  });

  test('that reads nothing is refused', async () => {
    const browser = await TestBrowser.with(mrcFile('a.mrc', 'Řeka', 'Hora'));
    browser.retitle('Řeky');
    await browser.workspace.changeEncoding(firstId(browser), 'utf-16le');
    expect(browser.notice).toContain('No record can be read');
    await browser.reload();
    expect(await browser.exportedTitles()).toEqual(['Řeky', 'Hora']);
  });
});

describe('saving to the file', () => {
  function onDisk(content: BlobPart[]) {
    let [parts, modified] = [content, 1];
    const getFile = async () => new File(parts, 'a.mrc', { lastModified: modified });
    const createWritable = async () => {
      const written: BlobPart[] = [];
      return new WritableStream({
        write: (part) => void written.push(part),
        close: () => void ([parts, modified] = [written, modified + 1]),
      });
    };
    const handle = { name: 'a.mrc', getFile, createWritable } as unknown as FileSystemFileHandle;
    return { handle, getFile, touch: () => (modified += 1) };
  }
  async function opened(disk: ReturnType<typeof onDisk>) {
    const browser = await TestBrowser.with();
    await browser.workspace.openFiles([{ file: await disk.getFile(), handle: disk.handle }]);
    return browser;
  }

  test('writes over the original, twice, and leaves UNIMARC as it is', async () => {
    const disk = onDisk([mrcOf([book('245 00 $aA'), unimarcBook('d')])]);
    const browser = await opened(disk);
    for (const title of ['B', 'C']) {
      browser.retitle(title);
      await browser.workspace.saveFile(firstId(browser));
    }
    const { time } = headOf(browser.state.current?.change);
    expect(await bytesOf(await disk.getFile())).toEqual(
      Buffer.from(mrcOf([book(`005 ${time}`, '245 00 $aC'), unimarcBook('d')])),
    );
    expect([browser.downloads, await browser.statuses()]).toEqual([[], ['exported', undefined]]);
  });

  test('is a download when another program has changed the original', async () => {
    const disk = onDisk([mrcFile('a.mrc', 'A')]);
    const browser = await opened(disk);
    disk.touch();
    await browser.workspace.saveFile(firstId(browser));
    expect([browser.downloads.length, browser.notice]).toEqual([
      1,
      expect.stringContaining('another program'),
    ]);
  });

  test.each([
    ['NotAllowedError', 'The browser has no permission for this file.'],
    ['NoModificationAllowedError', 'The file is read-only or locked.'],
    ['QuotaExceededError', 'There is not enough room on the disk.'],
    ['UnknownError', 'That could not be done: Its own words.'],
  ])('is a download that gives the cause after %s', async (name, cause) => {
    const disk = onDisk([mrcFile('a.mrc', 'A')]);
    const browser = await opened(disk);
    disk.handle.createWritable = () => Promise.reject(new DOMException('Its own words.', name));
    await browser.workspace.saveFile(firstId(browser));
    expect([browser.downloads.length, browser.notice]).toEqual([1, expect.stringContaining(cause)]);
  });

  test('is a download when the original would lose a record', async () => {
    const disk = onDisk([
      mrcFile('a.mrc', 'A'),
      '00060nam a22000XX i 4500 not a record at all\x1d',
      mrcFile('', 'B'),
    ]);
    const [browser, before] = [await opened(disk), await bytesOf(await disk.getFile())];
    await browser.workspace.saveFile(firstId(browser));
    expect([await bytesOf(await disk.getFile()), browser.downloads.length]).toEqual([before, 1]);
  });
});

test('MARCXML with system fields is said to break the schema, and is offered without them', async () => {
  const browser = await TestBrowser.with();
  await browser.workspace.openText('FMT BK\nLDR 00000nam#a2200000#i#4500\n245 00 $aA');
  await browser.workspace.exportRecords({ format: 'xml' });
  expect(browser.notice).toContain('break the MARC21slim schema');
  await browser.state.notice?.offer?.take();
  const texts = await Promise.all(browser.downloads.map(({ content }) => content.text()));
  expect(texts.map((text) => text.includes('FMT'))).toEqual([true, false]);
  expect(browser.notice).not.toContain('schema');
});
