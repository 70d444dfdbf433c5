import tables from '../../../../fieldspecs/tables.json';
import type { Flavour } from '../../../record/index.ts';

/** How the lists that people keep differ from MARC. The keys and items are paths. */
export interface Habits {
  /** A row that has nothing here is probably no record. */
  readonly title?: string;
  /** Where a cell may list several values, between semicolons or on lines of their own. */
  readonly lists?: readonly string[];
  /** Where the values after the first go, as a record has one main entry. */
  readonly further?: Readonly<Record<string, string>>;
  readonly standardNumbers?: readonly string[];
  /** What a bare number means in a book. */
  readonly bareNumbers?: Readonly<Record<string, string>>;
  /** By tag, the order of subfields where it is not the template's followed by the rest. */
  readonly order?: Readonly<Record<string, string>>;
  /** Where the dates of publication are coded, and where they are written out. */
  readonly dates?: {
    readonly path: string;
    readonly imprint: readonly string[];
    /** From what a template has there to its form for an unknown year. */
    readonly unknown: Readonly<Record<string, string>>;
  };
}

export function habitsOf(flavour: Flavour): Habits {
  const habits: Partial<Record<Flavour, Habits>> = tables.typing;
  return habits[flavour] ?? {};
}
