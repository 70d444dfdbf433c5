export * from './request.ts';
export * from './steps.ts';
