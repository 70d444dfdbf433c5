export * from './condition.ts';
export * from './expression.ts';
export * from './path.ts';
export * from './reading.ts';
export * from './recipe.ts';
export * from './run.ts';
export * from './shipped.ts';
export { defaultScope, stepFault } from './steps/index.ts';
