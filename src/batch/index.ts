export * from './condition.ts';
export * from './expression.ts';
export * from './path.ts';
export * from './request.ts';
export * from './steps.ts';
export * from './take-over.ts';
