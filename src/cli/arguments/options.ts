import type { Encoding, Format, TableFormat } from '../../formats/index.ts';
import type { Flavour, Language, SearchTerms } from '../../record/index.ts';

/** The options of all commands, as parsed; each command is given only its own. */
export interface Options extends SearchTerms {
  readonly lang: Language;
  readonly quiet?: boolean;
  readonly from?: Format | TableFormat;
  readonly encoding?: Encoding;
  readonly flavour?: Flavour;
  readonly profile?: string;
  readonly overlay?: readonly string[];
  readonly authorities?: readonly string[];
  readonly disable?: readonly string[];
  readonly output?: string;
  readonly to?: Format | TableFormat;
  readonly columns?: readonly string[];
  readonly template?: string;
  readonly sheet?: string;
  readonly dropSystemFields?: boolean;
  readonly report?: string;
  readonly tally?: string;
  readonly accept?: readonly string[];
  readonly rule?: string;
  readonly sigla?: string;
  readonly dryRun?: boolean;
  /** Set by `apply`, so that no output is written over its recipe. */
  readonly recipeFile?: string;
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly isbnFile?: string;
  readonly in?: readonly string[];
  readonly limit?: number;
  readonly check?: boolean;
  readonly catalogues?: string;
  readonly port?: number;
  readonly host?: string;
  readonly publicHost?: readonly string[];
  readonly open?: boolean;
}

export const EXIT = {
  /** Repairs included. */
  done: 0,
  /** `validate` found an error, or some record could not be read or written; the rest were. */
  faults: 1,
  /** A wrong call, nothing readable, or no way to write. */
  failed: 2,
} as const;

export const DEFAULT_PORT = 2709;

/** The name for standard input, and for standard output after `-o`. */
export const STANDARD_STREAM = '-';
