export * from './help.ts';
export * from './language.ts';
export * from './options.ts';
export * from './usage.ts';
export { outputFormat } from './output-format.ts';
