import { expect, test } from 'vitest';
import { readAll, readBatches } from '../index.ts';

const RECORD =
  'LDR 00000nam#a2200000#i#4500\n100 1# $aVzorová, Alena\n245 10 $aTichá řeka /$cAlena Vzorová\n';
const prose = (lines: number) =>
  'Tento odstavec jen vypráví o tom, jak se v knihovně pracuje se záznamy.\n\n'.repeat(lines);

test.each([
  ['TY  - BOOK\nAU  - Vzorová, Alena\nTI  - Tichá řeka\nER  - \n', 'RIS citations'],
  ['@book{reka,\n  title = {Tichá řeka}\n}\n', 'BibTeX'],
  ['003@ $0123456789\n021A $aTichá řeka\n', 'PICA+'],
  ['<mods xmlns="http://www.loc.gov/mods/v3"><titleInfo><title>Řeka</title></titleInfo></mods>', 'MODS'],
  ['<!DOCTYPE html>\n<html><body><p>Řeka</p></body></html>', 'a saved web page'],
  ['Autor;Název;Rok\n"Vzorová; A.";Řeka;2024\nNovák;Hora;2020\n', 'a table'],
  [
    ['304', '316', '391', '392', '393', '394'].map((code) => `${code}\tSkupina Konspektu\n`).join(''),
    'a table',
  ],
])('another format is refused by name (%#)', async (text, name) => {
  await expect(readAll(text)).rejects.toThrow(`This seems to be ${name}`);
});

test('a document that quotes a field is refused, unless the format is named', async () => {
  const text = `${prose(20)}650 07 $ařeky$2czenas\n\n${prose(20)}`;
  await expect(readAll(text)).rejects.toThrow(/Only \d% of the text.*line 41/);
  expect(await readAll(text, { format: 'line' })).toHaveLength(1);
});

test('a manual with several examples is refused, though one of them is whole', async () => {
  await expect(readAll(`${RECORD}\n${prose(20)}001 x\n650 07 $ařeky\n\n${prose(20)}`)).rejects.toThrow(
    'of the text',
  );
});

test('fields with prose between them are refused', async () => {
  await expect(readAll(['100 1# $aA', '245 10 $aB', '500 ## $aC'].join(`\n\n${prose(9)}`))).rejects.toThrow(
    'of the text',
  );
});

test('one record in a long text is refused', async () => {
  await expect(readAll(`${prose(3000)}${RECORD}\n${prose(3000)}`)).rejects.toThrow('Only 0% of the text');
});

test('a record on a catalogue’s page is read, and so is one field on its own', async () => {
  expect(await readAll(`${prose(20)}${RECORD}\n${prose(20)}`)).toHaveLength(1);
  expect(await readAll('650 07 $ařeky')).toHaveLength(1);
});

test('thousands of short records are read', async () => {
  expect(await readAll('LDR 00000nam#a2200000#i#4500\n001 1\n245 00 $aŘ\n\n'.repeat(5000))).toHaveLength(
    5000,
  );
});

test('the records of a long file come before its end is read', async () => {
  let isEnded = false;
  function* chunks() {
    for (let at = 0; at < 20; at++) yield new TextEncoder().encode(`${RECORD}\n`.repeat(300));
    isEnded = true;
  }
  await readBatches(chunks()).next();
  expect(isEnded).toBe(false);
});

test.each([1, 3, 400])('a limit met after %i records still delivers them', async (count) => {
  const record =
    '<record><leader>00000nam a2200000 i 4500</leader><controlfield tag="001">x</controlfield></record>';
  const xml = `<collection>${record.repeat(count)}<record>${'<a>'.repeat(200)}</record>${record}</collection>`;
  let delivered = 0;
  const read = async () => {
    for await (const batch of readBatches(xml)) delivered += batch.length;
  };
  await expect(read()).rejects.toThrow('100');
  expect(delivered).toBe(count);
});
