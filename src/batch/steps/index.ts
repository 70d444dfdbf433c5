export type { Effect, Subject } from './action.ts';
export * from './compile.ts';
export { compileGate, type Gate } from './gate.ts';
