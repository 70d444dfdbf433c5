import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { firstValue, dataFields } from '../record/index.ts';
import { TestBrowser } from './browser.test-data.ts';

// Random sequences of a user's actions, against a model that keeps plain lists and snapshots of them.

/** The byte F8 of the files, in the two encodings that they are read in. */
const LETTERS = { 'windows-1250': 'ř', 'windows-1252': 'ø' } as const;
type Encoding = keyof typeof LETTERS;

/** In a title, `*` stands for that letter. */
type Book = { title: string; notes: number };
type ModelFile = { key: number; own: boolean; encoding: Encoding; books: Book[] };
type Step = { touched: number[]; before: ModelFile[]; after: ModelFile[] };

class Model {
  files: ModelFile[] = [];
  done: Step[] = [];
  undone: Step[] = [];
  serial = 0;

  all() {
    return this.files.flatMap((file) => file.books.map((book) => ({ file, book })));
  }

  step(touched: number[], change: () => void) {
    const of = () => structuredClone(this.files.filter(({ key }) => touched.includes(key)));
    const [before, isFirst] = [of(), this.files.length === 0];
    change();
    if (isFirst) return;
    this.done.push({ touched, before, after: of() });
    this.undone = [];
  }

  travel(from: Step[], to: Step[], side: 'before' | 'after') {
    const step = from.pop();
    if (!step) return;
    to.push(step);
    const others = this.files.filter(({ key }) => !step.touched.includes(key));
    this.files = [...others, ...structuredClone(step[side])].sort((a, b) => a.key - b.key);
  }

  close({ key }: ModelFile) {
    const left = (steps: Step[]) =>
      steps
        .slice(steps.findLastIndex(({ touched }) => touched.includes(key) && touched.length > 1) + 1)
        .filter(({ touched }) => !touched.includes(key));
    [this.done, this.undone] = [left(this.done), left(this.undone)];
    this.files = this.files.filter((file) => file.key !== key);
  }

  expected() {
    return this.all().map(
      ({ file, book }) => `${book.title.replace('*', LETTERS[file.encoding])} ${book.notes}`,
    );
  }
}

const text = (titles: string[]) =>
  titles.map((title) => `LDR 00000nam#a2200000#i#4500\n245 00 $a${title}\n\n`).join('');
const pick = <Item>(items: Item[], number: number) => items[number % items.length];
const idOf = (model: Model, browser: TestBrowser, file: ModelFile) =>
  browser.state.files[model.files.indexOf(file)]!.id;

type Action = (model: Model, browser: TestBrowser, number: number, other: number) => Promise<unknown>;

const ACTIONS: Record<string, Action> = {
  async open(model, browser, number) {
    const key = (model.serial += 1);
    const books = Array.from({ length: 1 + (number % 3) }, (_, at) => ({
      title: `Dob*e ${key}.${at}`,
      notes: 0,
    }));
    const bytes = Buffer.from(text(books.map(({ title }) => title.replace('*', '\xf8'))), 'latin1');
    await browser.open(new File([bytes], `${key}.txt`));
    const guess = (await browser.titles())[0]!.includes('ř') ? 'windows-1250' : 'windows-1252';
    model.files.push({ key, own: false, encoding: guess, books });
  },
  async paste(model, browser) {
    const title = `Pasted ${(model.serial += 1)}`;
    const own = model.files.findLast((file) => file.own) ?? {
      key: model.serial,
      own: true,
      encoding: 'windows-1250',
      books: [],
    };
    await browser.workspace.openText(text([title]));
    model.step([own.key], () => {
      if (!model.files.includes(own)) model.files.push(own);
      own.books.push({ title, notes: 0 });
    });
  },
  async edit(model, browser, number, other) {
    const chosen = pick(model.all(), number);
    if (!chosen) return;
    await browser.show(number % model.all().length);
    const title = other % 2 ? `Typed ${other}` : `${chosen.book.title} x`;
    browser.retitle(
      title.replace('*', LETTERS[chosen.file.encoding]),
      other % 3 ? undefined : `${(model.serial += 1)}`,
    );
    model.step([chosen.file.key], () => (chosen.book.title = title));
  },
  async batch(model, browser, number) {
    const one = number % 2 ? pick(model.files, number >> 1) : undefined;
    const files = (one ? [one] : model.files).filter(({ books }) => books.length > 0);
    if (one) await browser.workspace.chooseFile(idOf(model, browser, one));
    await browser.workspace.runOperation('all', {
      type: 'recipe',
      recipe: { steps: [{ add: `500 ## $aDar ${(model.serial += 1)}` }] },
    });
    if (files.length === 0) return;
    model.step(
      files.map(({ key }) => key),
      () => files.flatMap(({ books }) => books).forEach((book) => (book.notes += 1)),
    );
  },
  async remove(model, browser, number) {
    const chosen = pick(model.all(), number);
    if (!chosen) return;
    await browser.show(number % model.all().length);
    await browser.workspace.runOperation(browser.workspace.chosenRecords(), { type: 'deleteRecords' });
    model.step([chosen.file.key], () => chosen.file.books.splice(chosen.file.books.indexOf(chosen.book), 1));
  },
  async move(model, browser, number, other) {
    const [chosen, to] = [pick(model.all(), number), pick(model.files, other)];
    if (!chosen || !to || to === chosen.file) return;
    await browser.show(number % model.all().length);
    await browser.workspace.transferRecords(browser.workspace.chosenRecords(), {
      to: idOf(model, browser, to),
      move: true,
    });
    model.step([chosen.file.key, to.key], () => {
      chosen.file.books.splice(chosen.file.books.indexOf(chosen.book), 1);
      to.books.push({ ...chosen.book, title: chosen.book.title.replace('*', LETTERS[chosen.file.encoding]) });
    });
  },
  async recode(model, browser, number) {
    const file = pick(
      model.files.filter(({ own }) => !own),
      number,
    );
    if (!file) return;
    const encoding = file.encoding === 'windows-1250' ? 'windows-1252' : 'windows-1250';
    await browser.workspace.changeEncoding(idOf(model, browser, file), encoding);
    model.step([file.key], () => (file.encoding = encoding));
  },
  async recodeWrongly(model, browser, number) {
    const file = pick(
      model.files.filter(({ own }) => !own),
      number,
    );
    if (file) await browser.workspace.changeEncoding(idOf(model, browser, file), 'utf-16le');
  },
  async close(model, browser, number) {
    const file = pick(model.files, number);
    if (!file) return;
    await browser.workspace.closeFiles([idOf(model, browser, file)]);
    model.close(file);
  },
  async undo(model, browser) {
    await browser.workspace.undo();
    model.travel(model.done, model.undone, 'before');
  },
  async redo(model, browser) {
    await browser.workspace.redo();
    model.travel(model.undone, model.done, 'after');
  },
  reload: (_, browser) => browser.reload(),
  export: (model, browser) => compare(model, browser),
};

async function compare(model: Model, browser: TestBrowser) {
  const records = await browser.exported();
  const exported = records.map(
    (record) => `${firstValue(record, '245', 'a')} ${dataFields(record, '500').length}`,
  );
  expect(exported).toEqual(model.expected());
  expect([browser.state.canUndo, browser.state.canRedo]).toEqual([
    model.done.length > 0,
    model.undone.length > 0,
  ]);
}

const names = [...Object.keys(ACTIONS), 'edit', 'edit', 'undo', 'undo', 'redo'];
const anyAction = fc.tuple(fc.constantFrom(...names), fc.nat(11), fc.nat(11));

test('after any sequence of actions the export equals the model', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(anyAction, { minLength: 15, maxLength: 30 }), async (actions) => {
      const [model, browser] = [new Model(), await TestBrowser.with()];
      for (const [name, number, other] of [['open', 2, 0] as const, ...actions]) {
        await ACTIONS[name]!(model, browser, number, other);
        await browser.workspace.chooseFile(undefined);
        await browser.workspace.ask().check();
      }
      await compare(model, browser);
      await browser.reload();
      await compare(model, browser);
    }),
    { seed: 2709, numRuns: 25, endOnFailure: true },
  );
});
