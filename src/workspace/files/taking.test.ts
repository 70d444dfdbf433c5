import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { book, lines } from '../../record/records.test-data.ts';
import { TestBrowser } from '../browser.test-data.ts';
import type { KeptRecipe } from '../settings/settings.ts';

const FOUND = ['245 00 $aA', '910 ## $aXXB002'];

async function taking(steps: KeptRecipe['steps']): Promise<TestBrowser> {
  const browser = await TestBrowser.with();
  await browser.workspace.updateSettings({
    recipes: [{ name: 'Own', steps }],
    takeOver: true,
    takeRecipe: 'Own',
  });
  await browser.reload();
  await browser.workspace.takeRecords([{ record: book(...FOUND), findings: [] }]);
  return browser;
}

test('a kept recipe is run on a record from another catalogue, in place of the shipped one', async () => {
  const browser = await taking([{ add: '500 ## $aDar' }]);
  expect(lines(browser.state.current!.state!.record)).toEqual([FOUND[0], '500 ## $aDar', FOUND[1]]);
});

test('when the recipe cannot be run, the record is taken as it is and the user is told why', async () => {
  const browser = await taking([{ delete: '245' }, { set: '910$a', to: '{sigla}' }]);
  expect(lines(browser.state.current!.state!.record)).toEqual(FOUND);
  expect(browser.state.notice?.messages).toMatchObject([{ key: 'notRun' }, { values: { step: 2 } }]);
});
