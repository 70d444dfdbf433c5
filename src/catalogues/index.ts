export * from './catalogue.ts';
export { checkCatalogues, loadCatalogues } from './list.ts';
export * from './search.ts';
export { isbnKey } from './spellings.ts';
export * from './choice.ts';
