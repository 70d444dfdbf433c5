// The converter and the rules, as a module of their own that a first visit does not fetch.
export { Inspector, fixedState } from '../../inspect/index.ts';
