import coded from '../../../../fieldspecs/reading/coded.json';
import layouts from '../../../../fieldspecs/reading/layouts.json';
import type { Subfield } from '../../../record/index.ts';
import { unescapeText } from '../escapes.ts';

// Cutting a pasted field into subfields. Every delimiter also occurs inside values: `US$15`, the fill
// character `|`, the `_` of a web address. So the spacing around the first code is used to recognize the
// others.

const UNIMARC_CODED = new Map(Object.entries(coded.unimarcSubfields));
const PADDED = layouts.paddedSubfields.map(({ tag, value }) => ({ tag, test: new RegExp(value) }));

const SPLITTERS: Readonly<Record<string, { tight: RegExp; spaced?: RegExp }>> = {
  $: {
    tight: /\$([\p{L}\d]|#(?=\w))/u,
    spaced: /\$([a-z]|[A-Z#](?=\s|$)|(?<![A-Z]\$)\d(?=\s|$)|\d(?=[A-Za-z]))/,
  },
  $$: { tight: /\$\$([A-Za-z\d])/ },
  // Digits that run into fill characters, as in `|20030516|||`, are coded data.
  '|': { tight: /\|(?!\d{4,}\|\|)([a-z\d]|(?<!\|\|)#(?=\d))/, spaced: /(?<!\|)\|([A-Za-z\d#])(?=\s|$)/ },
  _: { tight: /(?<!\S)_([A-Za-z\d]|#(?=\d))/ },
  '^': { tight: /\^([a-z\d])/ },
};
const OWN_SIGN = /[‡ǂ▼\x1f]([A-Za-z\d#])/;
// In `066 $c $1`, the `$1` is a value: yaz would print two spaces after an empty $c.
const YAZ = /(?<!\S)\$(\S)(?= |(?<!\$. \$.)$)/;
// Library systems use capitals as codes in their own fields.
const WITH_CAPITALS = /\|([A-Za-z\d])/;
const FIRST_ONLY = /^\|(\w)/;

const SCRIPT_CODES = layouts.scriptCodes.map(({ tag, after }) => ({
  tag: new RegExp(tag),
  code: new RegExp(`(${after})\\$(?=1(?:[\\s/$\\u200e\\u200f]|$))`, 'g'),
}));

/** Escapes the dollar sign of the script code `$1`, which would otherwise open a subfield. */
export function protectScriptCodes(tag: string, text: string): string {
  if (!text.includes('$1')) return text;
  return SCRIPT_CODES.reduce(
    (result, place) => (place.tag.test(tag) ? result.replace(place.code, '$1{dollar}') : result),
    text,
  );
}

/** The delimiter in a field that starts with an implied $a. */
export function innerDelimiter(text: string): string {
  return /[‡ǂ▼\x1f]|\$\$/.exec(text)?.[0] ?? (/\|[a-z\d]/.test(text) && !/\$[a-z]/.test(text) ? '|' : '$');
}

/**
 * Whether a field would hold coded positions if its record were UNIMARC. Capital letters suggest a MARC 21
 * heading instead.
 */
export function mayBeCoded(tag: string, text: string): boolean {
  return UNIMARC_CODED.has(tag) && (!/\p{Lu}/u.test(text) || /\d{8}/.test(text));
}

/** Subfields with the layout's spacing still in their values. `text` starts with the delimiter. */
export function cutSubfields(
  text: string,
  delimiter: string,
  style?: 'yaz' | 'single' | 'system',
): Subfield[] {
  const { tight, spaced = tight } = SPLITTERS[delimiter] ?? { tight: OWN_SIGN };
  const start = delimiter.length + 1;
  let splitter = /\s/.test(text.charAt(start)) ? spaced : tight;
  if (style === 'yaz') splitter = YAZ;
  else if (style === 'single' && delimiter === '|') splitter = FIRST_ONLY;
  else if (style === 'system' && delimiter === '|' && splitter === tight) splitter = WITH_CAPITALS;
  const [lead = '', ...parts] = text.split(splitter);
  // The first code is certain, even where the pattern would not take it further on.
  const subfields = lead === '' ? [] : [{ code: lead.charAt(start - 1), value: lead.slice(start) }];
  for (let at = 0; at < parts.length; at += 2)
    subfields.push({ code: parts[at] ?? '', value: parts[at + 1] ?? '' });
  return subfields;
}

/** How many blanks a layout puts after a code, before the next code, and at the end of a field. */
interface Spacing {
  readonly lead: number;
  readonly between: number;
  readonly end: number;
}

/** Whether the blanks at the ends of a value are positions that count. */
export function isPositional(tag: string, { code, value }: Subfield, unimarc: boolean): boolean {
  if (unimarc) return UNIMARC_CODED.get(tag)?.includes(code) ?? false;
  return PADDED.some((padded) => padded.tag === tag && padded.test.test(value.slice(0, 40)));
}

/** The spacing that the record's ordinary values show. */
export function measureSpacing(
  fields: readonly { readonly tag: string; readonly subfields: readonly Subfield[] }[],
  unimarc: boolean,
): Spacing {
  let lead, between, end;
  for (const { tag, subfields } of fields) {
    for (const [at, subfield] of subfields.entries()) {
      const { code, value } = subfield;
      if (value.trim() === '' || code === '1' || isPositional(tag, subfield, unimarc)) continue;
      const tail = value.length - value.trimEnd().length;
      lead ??= value.length - value.trimStart().length;
      if (at < subfields.length - 1) between ??= tail;
      else end ??= tail;
    }
  }
  lead ??= fields.every(({ subfields }) => /^\s/.test(subfields[0]?.value ?? ' ')) ? 1 : 0;
  return { lead, between: between ?? lead, end: end ?? 0 };
}

/** The value without the layout's blanks, and with all of its own. */
export function withoutSpacing(value: string, { lead, between, end }: Spacing, isLast: boolean): string {
  const from = Math.min(lead, value.length - value.trimStart().length);
  const tail = Math.min(isLast ? end : between, value.length - value.trimEnd().length);
  return value.slice(from, Math.max(from, value.length - tail));
}

/** A value with no blanks at its ends, save for the indicators of a field embedded in $1. */
export function trimmedValue({ code, value }: Subfield): string {
  const text = unescapeText(value.trim());
  return code === '1' && /^(?!00)\d{3}\d?$/.test(text) ? text.padEnd(5) : text;
}
