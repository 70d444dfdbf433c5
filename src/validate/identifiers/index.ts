export { eanCheckDigit, isbnFault, modulo11CheckDigit, moveToInvalid, splitNumber } from './check-digit.ts';
export { recordNumbers, type RecordNumber } from './record-numbers.ts';
export { intendedSigla, isSigla, unionCatalogueFileName } from './sigla.ts';
