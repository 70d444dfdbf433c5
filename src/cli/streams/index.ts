export * from './failure.ts';
export * from './input.ts';
export * from './output.ts';
export * from './terminal.ts';
