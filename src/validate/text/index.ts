export { bracketsPair, codePointName, composeLetters, reportText } from './faults.ts';
export { FIRST_BYTES, undoDoubleEncoding } from './mojibake.ts';
export { changesAddress, movesFiling, nonFilingIndicator } from './meaning.ts';
