export type { TablePlan } from './plan.ts';
export type { RowSettings, TableRecord } from './rows.ts';

/** The code that makes records of a table, which brings the rules with it. */
export function loadTableImport(): Promise<typeof import('./import.ts')> {
  return import('./import.ts');
}
