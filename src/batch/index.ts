export * from './request.ts';
export * from './steps.ts';
export * from './take-over.ts';
