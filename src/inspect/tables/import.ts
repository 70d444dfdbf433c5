export { guessPlan, withTemplate } from './plan.ts';
export { tableMessages, tableReader, templateNamed } from './reader.ts';
export { sheetRecords } from './rows.ts';
