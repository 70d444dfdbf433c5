// The converter and the rules, as a module of their own that a first visit does not fetch.
export { Inspector, derivedRecord, fixedState, siglaEdits } from '../../inspect/index.ts';
export { proposalFor } from '../../authority/index.ts';
