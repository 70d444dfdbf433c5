export * from './findings.ts';
export * from './heading-cache.ts';
export * from './packed-authorities.ts';
export * from './rules.ts';
