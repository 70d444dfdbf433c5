import type { Locator } from '@playwright/test';
import { readFileSync } from 'node:fs';
import type { Language } from '../../src/record/index.ts';
import type { Stage } from './stage.ts';

// Every record in a picture is one of the app's samples, or is made up here.

interface Scene {
  readonly viewport: { readonly width: number; readonly height: number };
  /** For a picture that is not the guide's. */
  readonly path?: string;
  readonly languages?: readonly Language[];
  /** Sets the app up, and gives the parts that the picture must hold. */
  play(stage: Stage): Promise<Locator[]>;
}

const sample = (name: string): string => readFileSync(`public/samples/${name}.txt`, 'utf8');
const BOOK = sample('marc21-book');
const UNIMARC = sample('unimarc-book');
const WRONG_ISBN = ['00000-8', '00000-1'] as const;
const without = (record: string, tags: string): string =>
  record.replace(new RegExp(`^(${tags}) .*\n`, 'gm'), '');
const titled = (number: number, title: string): string =>
  BOOK.replace('vzor0001', `vzor010${number}`).replace('Tichá řeka', title);

const RIVERS = `LDR 00000nz##a2200000n##4500
001 ph000001
072 #7 $a556$xHydrologie$2Konspekt$97
080 ## $a556.53$2MRF
150 ## $ařeky
750 07 $arivers$2eczenas
`;

const DESK = { width: 1366, height: 768 };
const SMALL = { width: 1280, height: 560 };

export const SCENES: Readonly<Record<string, Scene>> = {
  readme: {
    viewport: DESK,
    path: 'docs/screenshot.webp',
    languages: ['en'],
    async play(stage) {
      await stage.open('unimarc.txt', UNIMARC.replace(...WRONG_ISBN));
      await stage.control('200 $e').click();
      return [stage.page.locator('#root')];
    },
  },
  screen: {
    viewport: SMALL,
    async play(stage) {
      await stage.open('knihy.txt', [BOOK.replace(...WRONG_ISBN), titled(1, 'Šumavské potoky')].join('\n'));
      await stage.control('020 $a').click();
      return [stage.page.locator('#root')];
    },
  },
  subjects: {
    viewport: { width: 1200, height: 900 },
    async play(stage) {
      const { page, dialog } = stage;
      await stage.open('kniha.txt', without(BOOK, '072|080').replace('$ařeky$zČesko', '$a'));
      await stage.command('Settings');
      await stage.named('tab', 'Authorities', 'Autority').click();
      await stage.give('autority.txt', RIVERS, dialog);
      await dialog.locator('.loaded li').waitFor();
      await stage.named('button', 'Close', 'Zavřít').click();
      await stage.control('650 $a').pressSequentially('rek');
      await page.getByRole('listbox').getByRole('option').waitFor();
      for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
      return ['648', '651'].map((tag) => stage.row(tag));
    },
  },
  merge: {
    viewport: { width: 1040, height: 520 },
    async play(stage) {
      const [ours, theirs] = [
        without(BOOK, '043|045|072|080|65.').replace('214 stran', '241 stran'),
        without(BOOK, '043|045|080|651'),
      ];
      await stage.open('knihy.txt', [ours, theirs.replace('vzor0001', 'vzor0101')].join('\n'));
      await stage.command('Select all listed records');
      await stage.page.locator('.records tbody input:checked').nth(1).waitFor({ state: 'attached' });
      await stage.command('Compare two records');
      await stage.dialog.getByRole('checkbox').first().setChecked(true, { force: true });
      const rows = stage.dialog.getByRole('row');
      return [rows.first(), rows.last()];
    },
  },
  problems: {
    viewport: { width: 1600, height: 340 },
    async play(stage) {
      const records = [
        titled(1, 'Šumavské potoky').replace(...WRONG_ISBN),
        titled(2, 'Rybníky  a tůně').replace('Brno :', 'Brno'),
        titled(3, 'Jezy a mlýny').replace('214 stran :', '214 stran'),
      ];
      await stage.open('knihy.txt', records.join('\n'));
      await stage.page.getByRole('tab', { name: /^(All|Vše)/ }).click();
      await stage.command('Enlarge or shrink the problems');
      return [stage.page.locator('.problems')];
    },
  },
  recipe: {
    viewport: { width: 1040, height: 640 },
    async play(stage) {
      const { page, dialog } = stage;
      await stage.open(
        'knihy.txt',
        [BOOK, titled(1, 'Jezy a mlýny').replace('(vázáno)', '(brožováno)')].join('\n'),
      );
      await stage.command('Batch change');
      await stage.named('button', 'Recipes', 'Recepty').click();
      const chooser = page.waitForEvent('filechooser');
      await page.getByRole('menuitem').last().click();
      const steps = [{ add: '500 ## $aDar Aleny Vzorové', when: { path: '020$q', contains: 'vázáno' } }];
      await (
        await chooser
      ).setFiles({
        name: 'dar.json',
        mimeType: 'application/json',
        buffer: Buffer.from(JSON.stringify({ steps })),
      });
      await dialog.locator('.samples').waitFor();
      return [dialog];
    },
  },
  duplicates: {
    viewport: { width: 1040, height: 640 },
    async play(stage) {
      const records = [
        BOOK,
        titled(1, 'Tichá řeka'),
        ...[titled(2, 'Jezy a mlýny'), titled(3, 'JEZY A MLYNY')].map((record) => without(record, '020')),
      ];
      await stage.open('knihy.txt', records.join('\n'));
      await stage.command('Find duplicates');
      await stage.dialog.getByRole('button', { name: /^2\./ }).waitFor();
      return [stage.dialog];
    },
  },
  spreadsheet: {
    viewport: { width: 1100, height: 560 },
    async play(stage) {
      const rows = [
        'Autor;Název;Nakladatel;Rok;Signatura',
        'Vzorová, Alena;Tichá řeka;Lípa;2024;A 1234',
        'Vzor, Jan;Jezy a mlýny;Lípa;2019;A 1235',
      ];
      await stage.give('dary.csv', rows.join('\n'));
      await stage.dialog.getByText('$aTichá řeka').waitFor();
      return [stage.dialog];
    },
  },
};
