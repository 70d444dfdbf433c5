export * from './authorities.ts';
export * from './check-settings.ts';
export * from './log.ts';
export * from './report.ts';
export * from './run.ts';
export * from './v8-tuning.ts';
