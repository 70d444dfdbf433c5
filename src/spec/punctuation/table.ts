import table from '../../../fieldspecs/rules/punctuation.json';
import type { DataField, Flavour } from '../../record/index.ts';
import { OTHER_SCRIPT_TAG, OTHER_TAG, subfieldValue, tagNumber } from '../../record/index.ts';

export interface PunctuationContext {
  readonly flavour: Flavour;
  /** Leader/18. */
  readonly form: string;
  /** Czech practice applies. */
  readonly czech: boolean;
}

type ByCode<Value> = Readonly<Partial<Record<string, Value>>>;

interface Row {
  readonly bib: string;
  readonly auth?: string;
  readonly czech?: boolean;
  readonly heading?: boolean;
  readonly part?: string;
  readonly before?: ByCode<readonly string[]>;
  readonly also?: ByCode<readonly string[]>;
  readonly unless?: ByCode<string>;
  readonly brackets?: string;
}

/** What may stand between two subfields. */
export interface Marks {
  /** Those to offer, the likeliest first. */
  readonly usual: readonly string[];
  /** The usual ones, and the rare ones that are right too. */
  readonly accepted: readonly string[];
  /** No mark precedes a value that matches. */
  readonly unless: RegExp | undefined;
  readonly heading: boolean;
}

/** The punctuation of a name, or of a title. */
export interface Part {
  /** By the code that follows, and then by the one before it, or by '' for any. */
  readonly marks: ReadonlyMap<string, ReadonlyMap<string, Marks>>;
  /** Neighbouring subfields with these codes share a pair of round brackets. */
  readonly brackets: string;
}

/** `name` holds as far as $t, and `title` after it. They are the same in a field that names nobody. */
export interface Scheme {
  readonly name: Part;
  readonly title: Part;
}

const ROWS: readonly Row[] = table.rows;

function partOf(rows: readonly Row[]): Part {
  const marks = new Map<string, Map<string, Marks>>();
  for (const { before = {}, also, unless, heading = false } of rows) {
    for (const [codes, usual = []] of Object.entries(before)) {
      const [previous, code] = [codes.slice(0, -1), codes.slice(-1)];
      const pattern = unless?.[code];
      const accepted = [...usual, ...(also?.[codes] ?? [])];
      const entry = { usual, accepted, unless: pattern ? new RegExp(pattern) : undefined, heading };
      marks.set(code, (marks.get(code) ?? new Map<string, Marks>()).set(previous, entry));
    }
  }
  return { marks, brackets: rows.map(({ brackets = '' }) => brackets).join('') };
}

function compile(tag: string, { flavour, form, czech }: PunctuationContext): Scheme | undefined {
  const declared = table.present.includes(form);
  const rows = ROWS.filter((row) => {
    const tags = flavour === 'marc21-bib' ? row.bib : flavour === 'marc21-auth' ? row.auth : undefined;
    if (tags === undefined || !new RegExp(`^(${tags})$`).test(tag) || (row.czech && !czech)) return false;
    // Czech headings are punctuated whatever rules the description follows.
    return declared || (czech && row.heading && !table.omitted.includes(form));
  });
  if (rows.length === 0) return undefined;
  const title = partOf(rows.filter(({ part }) => part !== 'name'));
  const hasName = rows.some(({ part }) => part === 'name');
  return { title, name: hasName ? partOf(rows.filter(({ part }) => part !== 'title')) : title };
}

/** Whether some record could have marks in a field with this tag. */
export function hasPunctuation(tag: string): boolean {
  return tag === OTHER_SCRIPT_TAG || TAGS.test(tag);
}

const TAGS = new RegExp(`^(${ROWS.flatMap(({ bib, auth }) => (auth ? [bib, auth] : bib)).join('|')})$`);

/** The schemes compiled so far, by tag number; null where a tag has none. */
type Schemes = (Scheme | null | undefined)[];

/** A file has only a few contexts, so they are searched in turn. */
const compiled: (PunctuationContext & { readonly schemes: Schemes })[] = [];

function schemesFor({ flavour, form, czech }: PunctuationContext): Schemes {
  for (const known of compiled)
    if (known.form === form && known.flavour === flavour && known.czech === czech) return known.schemes;
  const schemes: Schemes = Array.from({ length: OTHER_TAG + 1 });
  compiled.push({ flavour, form, czech, schemes });
  return schemes;
}

export function schemeOf(field: DataField, context: PunctuationContext): Scheme | undefined {
  const tag =
    field.tag === OTHER_SCRIPT_TAG && context.czech
      ? (subfieldValue(field, '6') ?? '').slice(0, 3)
      : field.tag;
  const schemes = schemesFor(context);
  const number = tagNumber(tag);
  if (schemes[number] === undefined) schemes[number] = compile(tag, context) ?? null;
  return schemes[number] ?? undefined;
}

export function omitsPunctuation(form: string): boolean {
  return form === table.omitted.charAt(0);
}

/** The indexes of the subfields that hold text: not the empty ones, nor those with a digit for a code. */
export function textIndexes({ subfields }: DataField): number[] {
  const indexes: number[] = [];
  subfields.forEach(({ code, value }, index) => {
    if (code >= 'a' && value.trim() !== '') indexes.push(index);
  });
  return indexes;
}
