import { defineMessages } from '../../../record/index.ts';

export const messages = defineMessages({
  quotes: {
    en: 'Row {row} has a quotation mark that is not closed where its cell ends. The row was split at every separator; check its values.',
    cs: 'Na řádku {row} je uvozovka, která není uzavřena na konci buňky. Řádek byl rozdělen na každém oddělovači; zkontrolujte jeho hodnoty.',
  },
  longRow: {
    en: 'Row {row} is longer than the limit of {limit} MB.',
    cs: 'Řádek {row} je delší než povolený limit {limit} MB.',
  },
  notText: {
    en: 'This is not a table in CSV, TSV or XLSX. Save it in one of these formats.',
    cs: 'Toto není tabulka ve formátu CSV, TSV ani XLSX. Uložte ji v některém z nich.',
  },
  largeWorkbook: {
    en: 'The workbook is over the limit of {limit} MB, counted unpacked. Save it as CSV.',
    cs: 'Sešit po rozbalení překračuje limit {limit} MB. Uložte jej jako CSV.',
  },
  wideSheet: {
    en: 'A sheet reaches to the cell {cell}, past the limit of {#limit} cells. Delete what stands so far out, or save it as CSV.',
    cs: 'List sahá až k buňce {cell}, za limit {#limit} buněk. Odstraňte, co leží tak daleko, nebo jej uložte jako CSV.',
  },
  badWorkbook: {
    en: 'The workbook cannot be read ({cause}). Save it again as XLSX or CSV.',
    cs: 'Sešit nelze načíst ({cause}). Uložte jej znovu jako XLSX nebo CSV.',
  },
  surplus: {
    en: 'Row {row} has more cells than the header, so its values may be in the wrong fields. “{value}” was not read.',
    cs: 'Řádek {row} má více buněk než záhlaví, jeho hodnoty proto mohou být v nesprávných polích. Hodnota „{value}“ nebyla načtena.',
  },
  shortRow: {
    en: 'Row {row} has fewer cells than the header. Check that none of its values is missing or in the wrong field.',
    cs: 'Řádek {row} má méně buněk než záhlaví. Zkontrolujte, zda některá hodnota nechybí nebo není v nesprávném poli.',
  },
  roundedNumber: {
    en: 'Cell {cell} holds “{value}”: a spreadsheet has rounded the number, and its digits are lost. It was left out. Type it again from the book.',
    cs: 'Buňka {cell} obsahuje „{value}“: tabulkový procesor číslo zaokrouhlil a jeho číslice jsou ztraceny. Nebylo načteno. Opište je znovu z knihy.',
  },
  perhapsRounded: {
    en: 'Cell {cell} holds “{value}”, which looks like a number that a spreadsheet has rounded. Check it.',
    cs: 'Buňka {cell} obsahuje „{value}“, což vypadá jako číslo zaokrouhlené tabulkovým procesorem. Zkontrolujte je.',
  },
  formulaError: {
    en: 'Cell {cell} holds the spreadsheet’s error “{value}”. It was left out.',
    cs: 'Buňka {cell} obsahuje chybu tabulkového procesoru „{value}“. Nebyla načtena.',
  },
  noYear: {
    en: '“{value}” in cell {cell} is not a year. A spreadsheet may have made a date or an amount of it.',
    cs: 'Hodnota „{value}“ v buňce {cell} není rok. Tabulkový procesor z ní možná udělal datum nebo částku.',
  },
  noTitle: {
    en: 'Row {row} has no title. It may be a subheading or the rest of the row above, rather than a record.',
    cs: 'Řádek {row} nemá název. Možná nejde o záznam, ale o mezititulek nebo pokračování předchozího řádku.',
  },
  unfit: {
    en: '“{value}” in cell {cell} does not fit {path}, and was left out.',
    cs: 'Hodnota „{value}“ v buňce {cell} se nehodí do {path}, a proto nebyla načtena.',
  },
  padded: {
    en: '“{value}” in cell {cell} has too few digits for an ISBN. A spreadsheet may have dropped its leading zero.',
    cs: 'Hodnota „{value}“ v buňce {cell} má na ISBN málo číslic. Tabulkový procesor možná vypustil úvodní nulu.',
  },
});
