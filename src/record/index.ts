export * from './edit.ts';
export * from './embedded.ts';
export * from './finding.ts';
export * from './flavour.ts';
export * from './location.ts';
export * from './message.ts';
export * from './notation.ts';
export * from './record.ts';
