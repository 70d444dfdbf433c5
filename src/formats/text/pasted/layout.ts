import layouts from '../../../../fieldspecs/reading/layouts.json';
import type { Flavour } from '../../../record/index.ts';
import { LEADER_TAG } from '../../../record/index.ts';
import { holdsPlainValue } from '../line-form.ts';
import { INDICATOR_FLAVOURS, allowsIndicators } from '../lines/indicators.ts';
import { indentation } from '../lines/wrapping.ts';
import type { PastedLine } from './tag-line.ts';
import { BLANK_INDICATOR } from './tag-line.ts';

// Where $a is implied, no sign shows where the indicators end: `300  96 pages` and `650  7 rivers` look
// alike. Only the columns that all the lines share can tell, so they are settled before any line is read.

/** How many spaces stand before and after the two indicators. */
interface Columns {
  readonly before: number;
  readonly after: number;
}

/** A layout with fixed columns and an implied $a, such as Sierra's or OCLC Connexion's. */
export interface Layout {
  readonly columns: Columns;
  readonly blank: string;
  /** A blank indicator was seen in its column, so no page has collapsed the spaces. */
  readonly keepsBlanks: boolean;
  /** The format whose indicators suit the columns best. */
  readonly flavour: Flavour;
  /** Undefined until a field with a second subfield has been seen. */
  readonly delimiter?: string;
  /** Codes have a space on both sides. */
  readonly spaced: boolean;
}

/** A line cut at the columns. */
interface Row {
  readonly tag: string;
  readonly indicators: string;
  readonly head: string;
  readonly text: string;
}

const TAG = /^(\d{3}|[A-Z][A-Z\d]{2}|\d[A-Z\d]{2})/;
const INDICATORS = /^([\d |#^\\_.*·□␣–-]{2}|[a-z][\d #_])$/;
const OPENS_WITH_CODE = /^(\$\$?|[|‡ǂ▼\x1f])[A-Za-z\d]/;
const SHOWS_A = /^[\s\d#^\\_.-]{0,12}(\$\$?|[|‡ǂ▼\x1f_^])a/;
const STRAY_INDICATOR = /^[\d#_]\s/;
const YEAR = /^(1[5-9]|20)\d\d\s/;
/** The share of the fields that must stand in the columns. The others are read each by itself. */
const AGREEMENT = 0.8;

function cutRow(line: string, { before, after }: Columns): Row | undefined {
  const tag = TAG.exec(line)?.[0];
  if (tag === undefined || tag === LEADER_TAG || tag === '000' || holdsPlainValue(tag)) return undefined;
  const head = line.slice(3, 5 + before + after);
  const indicators = head.slice(before, before + 2);
  const text = line.slice(3 + head.length);
  const isSpaced = head === ' '.repeat(before) + indicators + ' '.repeat(after);
  return isSpaced && INDICATORS.test(indicators) && text.trim() !== ''
    ? { tag, indicators, head, text }
    : undefined;
}

function isAllowed({ tag, indicators }: Row, flavour: Flavour): boolean {
  const [ind1 = ' ', ind2 = ' '] = Array.from(indicators, (sign) => sign.replace(BLANK_INDICATOR, ' '));
  return allowsIndicators(flavour, tag, ind1, ind2);
}

function commonest(signs: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const sign of signs) counts.set(sign, (counts.get(sign) ?? 0) + 1);
  return [...counts].sort((one, other) => other[1] - one[1])[0]?.[0];
}

function settleDelimiter(rows: readonly Row[], above?: Layout): Pick<Layout, 'delimiter' | 'spaced'> {
  // `$` and `|` also occur in values, so they count only where no sign made for the purpose does.
  const shown = (pattern: RegExp) => commonest(rows.flatMap(({ text }) => pattern.exec(text)?.[0] ?? []));
  const delimiter =
    shown(/[‡ǂ▼\x1f](?=[a-z\d])/) ?? shown(/(\$\$?|\|)(?=[a-z])/) ?? shown(/\|(?=\d)/) ?? above?.delimiter;
  if (delimiter === undefined) return { spaced: false };
  const codes = rows.flatMap(({ text }) => text.split(delimiter).slice(1));
  const spaced = codes.filter((code) => /^\w(\s|$)/.test(code)).length * 2 > codes.length;
  return { delimiter, spaced: codes.length > 0 ? spaced : (above?.spaced ?? false) };
}

function margin(lines: readonly PastedLine[]): number {
  return indentation(lines.find(({ proof }) => proof)?.text ?? '');
}

/**
 * The layout of a record's lines, if it has fixed columns and an implied $a. `above` is the layout of the
 * paste so far. It holds unless the record contradicts it, as pastes from two catalogues may be joined.
 */
export function settleLayout(lines: readonly PastedLine[], above?: Layout): Layout | undefined {
  if (!lines.some(({ opening }) => opening?.kind === 'implied')) return undefined;
  const indent = margin(lines);
  const fields = lines.filter(
    ({ opening, text }) =>
      opening?.kind !== 'value' && /^\s*\d{3}/.test(text) && indentation(text) === indent,
  );
  let best: { columns: Columns; flavour: Flavour; rows: Row[]; score: number } | undefined;
  for (const columns of layouts.impliedColumns) {
    const cut = fields.map(({ text }) => cutRow(text.slice(indent), columns));
    const rows = cut.filter((row): row is Row => row !== undefined && /^\S/.test(row.text));
    // A line that may be prose is no evidence against the columns.
    const against = fields.filter(({ proof }, at) => proof && !/^\S/.test(cut[at]?.text ?? '')).length;
    if (rows.length === 0 || rows.length < AGREEMENT * (rows.length + against)) continue;
    const isKnown = columns === above?.columns;
    for (const flavour of INDICATOR_FLAVOURS) {
      // `245 10 Title` would also fit narrower columns, with a text of `0 Title`. Such a line is no evidence.
      const telling = rows.filter(
        (row) =>
          columns.before > 0 || !STRAY_INDICATOR.test(row.text) || (isKnown && isAllowed(row, flavour)),
      );
      if (telling.length === 0) continue;
      const allowed = telling.filter((row) => isAllowed(row, flavour)).length;
      if (!isKnown && allowed === 0 && telling.length < 3) continue;
      const score = allowed + 2 * telling.length + (isKnown ? 1.5 : 0);
      if (score > (best?.score ?? 0)) best = { columns, flavour, rows, score };
    }
  }
  if (!best) return undefined;
  const { columns, flavour, rows } = best;
  const implied = rows.filter(({ text }) => !OPENS_WITH_CODE.test(text) && !SHOWS_A.test(text)).length;
  if (implied <= rows.filter(({ text }) => SHOWS_A.test(text)).length) return undefined;
  const blank = commonest(rows.flatMap(({ indicators }) => indicators.match(/[^\da-z|]/g) ?? []));
  return {
    columns,
    flavour,
    blank: blank ?? ' ',
    keepsBlanks: blank !== undefined,
    ...settleDelimiter(rows, above),
  };
}

/** Makes a field of each line that stands in the layout's columns, whatever it looked like alone. */
export function applyLayout(lines: readonly PastedLine[], layout: Layout): PastedLine[] {
  const indent = margin(lines);
  return lines.map((line) => {
    if (line.tag === LEADER_TAG || indentation(line.text) !== indent) return line;
    const text = line.text.slice(indent);
    const row = cutRow(text, layout.columns);
    if (!row || /[^\da-z| ]/.test(row.indicators.replaceAll(layout.blank, ' '))) return line;
    // A wrapped line that starts with a year would fit columns that follow the tag directly.
    if (YEAR.test(text) && !isAllowed(row, layout.flavour)) return line;
    // Text further right than the column may be indicators that were typed out of line.
    if (/^\s+[\d#_]{1,2}\s/.test(row.text)) return line;
    const sign = OPENS_WITH_CODE.exec(row.text)?.[1];
    const delimiter = sign === (layout.delimiter ?? sign) ? sign : undefined;
    const head = { text: row.head, delimiter, indicators: row.indicators };
    const kind = delimiter ? 'coded' : 'implied';
    const opening = { tag: row.tag, end: indent + 3, kind, mayBeProse: false, head } as const;
    return { ...line, tag: row.tag, proof: true, opening };
  });
}
