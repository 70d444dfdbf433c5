import layouts from '../../../fieldspecs/reading/layouts.json';
import { holdsPlainValue } from './line-form.ts';
import type { DataField, Field, Language, Subfield } from '../../record/index.ts';
import { isControlTag, parseField } from '../../record/index.ts';
import type { CodeSpec, FieldSpec, SubfieldSpec } from '../../spec/index.ts';

// What typing, pasting and choosing in the form do to a field.

/** A field after an edit, and the subfield where the cursor goes. */
export interface Typed {
  readonly field: DataField;
  readonly subfield: number;
}

/** A subfield that is emptied or not typed in yet stays in the form, but out of the record. */
export function typedSubfield(code: string, value: string): Subfield {
  return value === '' ? { code, value, draft: true } : { code, value };
}

export function withValue(field: DataField, at: number, value: string): DataField {
  return {
    ...field,
    subfields: field.subfields.map((old, index) => (index === at ? typedSubfield(old.code, value) : old)),
  };
}

function isOffered({ draft, value }: Subfield): boolean {
  return draft === true || value === '';
}

/** Inserts subfields at `at`. An unfilled one with the same code, before the next filled one, is used instead. */
export function withSubfields(field: DataField, at: number, added: readonly Subfield[]): Typed {
  const subfields = [...field.subfields];
  let next = at;
  for (const subfield of added) {
    const stop = subfields.findIndex(
      (one, index) => index >= next && (!isOffered(one) || one.code === subfield.code),
    );
    const old = subfields[stop];
    const offered = old && isOffered(old) ? old : undefined;
    if (offered) next = stop;
    subfields.splice(next++, offered ? 1 : 0, offered?.value && !subfield.value ? offered : subfield);
  }
  return { field: { ...field, subfields }, subfield: next - 1 };
}

const TYPED_DELIMITER = /\$\$([a-z0-9])/;
/** Where text has these delimiters, a single `$` in it is text. */
const SURE_DELIMITER = /(?:\$\$|[‡ǂ\x1f])([a-z0-9])/;
const DOLLAR_DELIMITER = /\$([a-z0-9])/;

const PRICE_TAG = new RegExp(layouts.priceTags);
/** A dollar sign before an amount with cents, after the name of a currency, or at the start of a subfield. */
const PRICE_SIGN = new RegExp(
  `\\$(?=\\d{1,5}\\.\\d\\d(?!\\d))|(?<=(?:${layouts.dollarPrefixes}|\\$[a-z]) ?)\\$(?=\\d+(?!\\w))`,
  'g',
);
const ESCAPED_DOLLAR = '{dollar}';

/** A price or a shell variable is text; `$a…`, or a code after ISBD punctuation, is a subfield. */
export function holdsSubfields(text: string): boolean {
  return /^\s*\$[a-z]|^\s*\$\d.*\$[a-z\d]|[\s:;/,.=]\$[a-z]|(\$\$|[‡ǂ\x1f])[a-z\d]/.test(text);
}

/** Blanks before a delimiter are layout, but for those that are the indicators of a field embedded by `$1`. */
function withoutEndBlanks(code: string | undefined, value: string): string {
  const isEmbedding = code === '1' && /^\d{3}/.test(value) && !isControlTag(value);
  return value.trimEnd().padEnd(isEmbedding ? Math.min(value.length, 5) : 0);
}

/** Splits `text` at its delimiters. `before` and `after` are what stands around it in subfield `at`. */
function split(
  field: DataField,
  at: number,
  [before = '', text = '', after = '']: readonly string[],
  delimiter: RegExp,
  read: (part: string) => string = String,
): Typed {
  const [head = '', ...parts] = text.split(delimiter).map((part) => read(part));
  if (parts.length === 0) return { field: withValue(field, at, before + head + after), subfield: at };
  const added = parts.flatMap((code, index) => {
    if (index % 2) return [];
    const value = withoutEndBlanks(code, (parts[index + 1] ?? '').trimStart());
    return typedSubfield(code, index + 2 === parts.length ? value + after : value);
  });
  const kept = withoutEndBlanks(field.subfields[at]?.code, before + head);
  if (kept !== '') return withSubfields(withValue(field, at, kept), at + 1, added);
  return withSubfields({ ...field, subfields: field.subfields.toSpliced(at, 1) }, at, added);
}

/** The field after a subfield's text changed to `value`, in which a new `$$` and a code start a subfield. */
export function afterTyping(field: DataField, at: number, value: string): Typed {
  const delimited = TYPED_DELIMITER.test(value) && !TYPED_DELIMITER.test(field.subfields[at]?.value ?? '');
  return delimited
    ? split(field, at, ['', value, ''], TYPED_DELIMITER)
    : { field: withValue(field, at, value), subfield: at };
}

/** The field after `$a…$b…` was pasted over the characters from `start` to `end` of a subfield. */
export function afterPasting(field: DataField, at: number, start: number, end: number, text: string): Typed {
  const old = field.subfields[at]?.value ?? '';
  const isSure = SURE_DELIMITER.test(text);
  const pasted = !isSure && PRICE_TAG.test(field.tag) ? text.replace(PRICE_SIGN, ESCAPED_DOLLAR) : text;
  const parts = [old.slice(0, start), pasted, old.slice(end)];
  return split(field, at, parts, isSure ? SURE_DELIMITER : DOLLAR_DELIMITER, (part) =>
    part.replaceAll(ESCAPED_DOLLAR, '$'),
  );
}

const rank = (code: string): string => (/\d/.test(code) ? `~${code}` : code);

/** Sets all that belongs to one choice from a subfield's list: term, code and source. */
export function withPick(
  field: DataField,
  at: number,
  definition: FieldSpec | undefined,
  { code: own, picks }: SubfieldSpec,
  choice: CodeSpec,
  language: Language,
): Typed {
  const slots: Record<string, string | undefined> = {
    ...choice.label,
    code: choice.code,
    label: choice.label[language],
    category: choice.category,
  };
  const subfields = [...field.subfields];
  const places = (code: string): number[] =>
    subfields.flatMap((one, index) => (one.code === code ? [index] : []));
  const turn = places(own).indexOf(at);
  const fills = Object.entries(picks?.fills ?? { [own]: '{code}' }).sort(([a], [b]) =>
    rank(a) < rank(b) ? -1 : 1,
  );
  for (const [code, pattern] of fills) {
    const value = pattern.replace(/\{(\w+)\}/g, (_, name: string) => slots[name] ?? '');
    const repeats = definition?.subfields?.get(code)?.repeatable;
    // A constant that comes with the choice, such as the country of a region, must not overwrite a different
    // value.
    const place =
      repeats && value === pattern
        ? places(code).find((index) => [value, ''].includes(subfields[index]?.value ?? ''))
        : places(code)[repeats || code === own ? turn : 0];
    const later = subfields.findIndex((one) => rank(one.code) > rank(code) && /[^68]/.test(one.code));
    subfields.splice(
      place ?? (later < 0 ? subfields.length : later),
      place === undefined ? 0 : 1,
      typedSubfield(code, value),
    );
  }
  return { field: { ...field, subfields }, subfield: places(own)[turn] ?? at };
}

function firstCode(indicator: FieldSpec['indicator1']): string {
  const codes = [...(indicator?.list?.codes.values() ?? [])].filter(({ deprecated }) => !deprecated);
  return codes.some(({ code }) => code === ' ') ? ' ' : (codes[0]?.code ?? ' ');
}

/** A field to be filled in, with its usual indicators and subfields. */
export function newField(tag: string, definition: FieldSpec | undefined): Field {
  if (holdsPlainValue(tag) && !definition?.subfields) return { kind: 'control', tag, value: '', draft: true };
  const offered = [...(definition?.subfields?.values() ?? [])].filter(({ deprecated }) => !deprecated);
  const required = offered.filter((subfield) => subfield.required);
  const codes = (required.length > 0 ? required : offered.slice(0, 1)).map(({ code }) => `$${code}`).join('');
  const indicators = firstCode(definition?.indicator1) + firstCode(definition?.indicator2);
  const field = parseField(`${tag} ${definition?.skeleton ?? `${indicators} ${codes || '$a'}`}`);
  if (field.kind === 'control') return field;
  return { ...field, subfields: field.subfields.map((subfield) => ({ ...subfield, draft: true })) };
}
