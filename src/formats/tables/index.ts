// Only what is small is exported directly. Reading and writing tables are loaded at the first table.
export { BYTE_ORDER_MARK, CSV_SEPARATOR, csvCell } from './cell-safety.ts';
export type { Column } from './columns.ts';
export type { Mapping, Target } from './reading/header.ts';
export * from './table.ts';
export type { TableWriteOptions } from './writing/index.ts';

export function loadTableReading(): Promise<typeof import('./reading/index.ts')> {
  return import('./reading/index.ts');
}

export function loadTableWriting(): Promise<typeof import('./writing/index.ts')> {
  return import('./writing/index.ts');
}
