import { defineMessages } from '../record/index.ts';

export const overlayMessages = defineMessages({
  json: {
    en: 'The overlay is not valid JSON: the fault is at line {line}, column {column}.',
    cs: 'Místní definice nejsou platný JSON: chyba je na řádku {line}, ve sloupci {column}.',
  },
  schema: {
    en: 'The overlay must be a JSON object that has its definitions under "fields".',
    cs: 'Soubor místních definic musí být objekt JSON, který má definice polí pod klíčem „fields“.',
  },
  object: {
    en: 'Overlay, {path}: an object in braces is expected.',
    cs: 'Místní definice, {path}: očekává se objekt ve složených závorkách.',
  },
  key: {
    en: 'Overlay, {path}: this key is not known here. Check its spelling.',
    cs: 'Místní definice, {path}: tento klíč sem nepatří. Zkontrolujte, zda v něm není překlep.',
  },
  boolean: {
    en: 'Overlay, {path}: true or false is expected, without quotes.',
    cs: 'Místní definice, {path}: očekává se true nebo false, bez uvozovek.',
  },
  string: {
    en: 'Overlay, {path}: a text in quotes is expected.',
    cs: 'Místní definice, {path}: očekává se text v uvozovkách.',
  },
  strings: {
    en: 'Overlay, {path}: a list of texts in square brackets is expected.',
    cs: 'Místní definice, {path}: očekává se seznam textů v hranatých závorkách.',
  },
  text: {
    en: 'Overlay, {path}: a text is expected, or an object with "cs" and "en".',
    cs: 'Místní definice, {path}: očekává se text, nebo objekt s klíči „cs“ a „en“.',
  },
  length: {
    en: 'Overlay, {path}: a whole number, 0 or more, is expected.',
    cs: 'Místní definice, {path}: očekává se celé nezáporné číslo.',
  },
  tag: {
    en: 'Overlay, {path}: a tag is three digits or letters, such as 991.',
    cs: 'Místní definice, {path}: tag tvoří tři číslice nebo písmena, například 991.',
  },
  code: {
    en: 'Overlay, {path}: a subfield code is one letter or digit, without the $.',
    cs: 'Místní definice, {path}: kód podpole je jedno písmeno nebo číslice, bez znaku $.',
  },
  indicator: {
    en: 'Overlay, {path}: an indicator value is one character, with # for a blank.',
    cs: 'Místní definice, {path}: hodnota indikátoru je jeden znak, mezera se zapisuje jako #.',
  },
  position: {
    en: 'Overlay, {path}: a position is written 06, and a rising range 07-10.',
    cs: 'Místní definice, {path}: pozice se zapisuje jako 06, vzestupné rozmezí jako 07-10.',
  },
  pattern: {
    en: 'Overlay, {path}: "{value}" is not a valid regular expression.',
    cs: 'Místní definice, {path}: „{value}“ není platný regulární výraz.',
  },
  list: {
    en: 'Overlay, {path}: there is no code list "{value}". Define it under "codelists", or use one of {lists}.',
    cs: 'Místní definice, {path}: číselník „{value}“ neexistuje. Definujte jej v „codelists“, nebo použijte některý z těchto: {lists}.',
  },
  pick: {
    en: 'Overlay, {path}: "_picks" takes the keys "list" and "fills", and needs both.',
    cs: 'Místní definice, {path}: „_picks“ má klíče „list“ a „fills“ a potřebuje oba.',
  },
  skeleton: {
    en: 'Overlay, {path}: two indicators, a space and subfields are expected, such as "## $a$b".',
    cs: 'Místní definice, {path}: očekávají se dva indikátory, mezera a podpole, například „## $a$b“.',
  },
  choice: {
    en: 'Overlay, {path}: "{value}" is not one of {expected}.',
    cs: 'Místní definice, {path}: „{value}“ není žádná z hodnot {expected}.',
  },
});

export type OverlayFault = keyof typeof overlayMessages;
