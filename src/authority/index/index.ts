export * from './authority-index.ts';
export type { AuthorityInput, AuthorityTally } from './loading.ts';
export type { Contents, PartName, Shelf } from './shelf.ts';
export { NO_CONTENTS } from './shelf.ts';
