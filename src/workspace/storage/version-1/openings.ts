// Which lines of a text opened a field in release 1.0.0.

export interface Line {
  readonly text: string;
  readonly number: number;
  /** The blank lines above it; infinite after a record terminator. */
  readonly gap: number;
}

export interface Opening {
  readonly tag?: string;
  /** The line can only come from a record. */
  readonly proof?: boolean;
  /** The tag is too uncertain to tell where a record starts. */
  readonly guess?: boolean;
  /** Aleph's number of the record. */
  readonly key?: string;
}

export type Classify = (line: Line) => Opening;

export const MRK_LINE = /^\s*=([A-Za-z\d]{3})(?=\s|$)/;
export const ALEPH_LINE = /^\s*(\d{9})\s+([A-Za-z\d]{3})(?:\s?\S|\S\S|)\s+[A-Z](?:\s|$)/;

export function mrkOpening({ text }: Line): Opening {
  const tag = (MRK_LINE.exec(text) ?? /^\s*(\d{3})(?= {2}[\\\d]{2}\$)/.exec(text))?.[1];
  return { tag: tag === '000' ? 'LDR' : tag, proof: tag !== undefined };
}

export function alephOpening({ text }: Line): Opening {
  const start = text.slice(0, 80);
  const [, key, tag] =
    /^\s*(\d{9})\s([A-Za-z\d]{3})..\s[A-Z](?:\s|$)/.exec(start) ?? ALEPH_LINE.exec(start) ?? [];
  return { tag, key, proof: tag !== undefined };
}

const INDICATOR = '[\\d|#^\\\\_.*·□␣–-]';
const SIGN = '\\$\\$?|[‡ǂ▼\\x1f]';
/** Indicators and a delimiter, before a subfield code. */
const CODED_HEADS = [
  /^([^|]*\t)(\|)\d\s+\|\w/,
  new RegExp(`^(\\s*(?:${INDICATOR}\\s*){0,2})(${SIGN}|\\||_(?!\\d\\s)|\\^(?=[a-z]))[A-Za-z\\d]`),
  new RegExp(`^( (?:[a-z][\\d#a-z]|[\\d# ][a-z]) ?)(${SIGN})[a-z\\d]`),
  new RegExp(`^(\\s*(?:[a-z\\d#]\\s*){1,2}(?<=\\s))(${SIGN}|[|_])a`),
];
const IMPLIED_HEAD = new RegExp(
  `^[\\d ]\\d(?=[A-Z[])|^(?:\\s*${INDICATOR}\\s?${INDICATOR}|[ \\t]{0,2}${INDICATOR}|\\s+[\\d#_](?=\\s\\s|\\t))?(?:\\s+|$)|^\\d\\d`,
);
const CODE_CELL =
  /^( *(?:\d{3}(?:\t?[\d#_ ]{0,2}\t){1,3}(?=[a-z])|\d{3}(?:\t[\d#_ ]?){2}\t|\t*))([a-z\d])\t(?=[^\t$|‡ǂ_][^\t]*$)/;
const LEADER_LABEL =
  /^\s*(LDR|LEADER|LAB|LBL|000|Leader|Label|Guide|Návěští|NÁVĚŠTÍ)(?::|(?=[\s#^-]|\d{5}[a-z]|$))/;
const BARE_LEADER =
  /^\s*\d{5}[ -~]{5}22\d{5}[ -~]{0,7}\s*$|^\d{5}[a-z]{2}[ -~]{17}$|^\s*[\d#^\\-]{0,5}[a-z]{2}[ -~\xa0]{1,3}22[ -~\xa0]{1,8}45[ -~\xa0]{1,2}\s*$/;
const TAG =
  /^\s*(\d{1,2}(?= \$a)|(?:\d{1,2}|\d{4})(?= [\d#]{2} ?\$a)|\d{3}|[A-Z][A-Z\d]{2}|\d[A-Z\d]{2}|[a-z]{3}(?= [\d#]{2} \$))/;
const PLAIN_TAG = /^(00|FMT$|SYS$)/;

/** `alone`: the value is on the lines below. `unusual`: a subfield code follows, though not as in most fields. */
type Kind = 'sure' | 'unusual' | 'doubtful' | 'alone';

function kindOfField(tag: string, rest: string, text: string): Kind | undefined {
  if (tag === '000' || /^ (\S\S )?- ?\p{Lu}/u.test(rest)) return undefined;
  if (rest.trim() === '') return 'alone';
  if (PLAIN_TAG.test(tag) && !/^\s+[\d#]{2} ?\$\w/.test(rest)) {
    if (!/^\s/.test(rest)) return undefined;
    return /^00[6-8]\s+(\d{6}|\S+$)|^(00[135]|FMT|SYS)\s+\S+( \S+)?$/.test(text.trim()) ? 'sure' : 'doubtful';
  }
  for (const pattern of CODED_HEADS) {
    const [, head = '', sign] = pattern.exec(rest) ?? [];
    if (sign) return /^\d? ?$/.test(head) && rest[head.length + sign.length] !== 'a' ? 'unusual' : 'sure';
  }
  const head = IMPLIED_HEAD.exec(rest)?.[0];
  if (head === undefined) return undefined;
  if (head === rest && !/^\d[.-]/.test(rest)) return 'alone';
  if (/\D/.test(tag) && head.trim() === '') return /^(\t|\s*\S+\s*$)/.test(rest) ? 'doubtful' : undefined;
  return /^(\s+\S\s?\S\s| \d {2}$| {2}\d $)/.test(head) || /[‡ǂ][a-z\d]/.test(rest) ? 'sure' : 'doubtful';
}

function readTag(text: string): { tag: string; kind?: Kind; isLabel?: boolean } {
  if (/^(?!00)\d{3} [\d#]{2} \$[a-z\d]/.test(text)) return { tag: text.slice(0, 3), kind: 'sure' };
  const label = LEADER_LABEL.exec(text);
  if (label) {
    const value = text.slice(label[0].length).trim();
    if (value === '' || label[1] === 'LDR' || /22.*45|^[\d#^-]{5}[a-z]{2}/.test(value))
      return { tag: 'LDR', kind: value === '' ? 'alone' : 'sure', isLabel: true };
  } else if (BARE_LEADER.test(text)) return { tag: 'LDR', kind: 'sure' };
  const [start = '', tag = ''] = TAG.exec(text) ?? [];
  return { tag, kind: tag === '' ? undefined : kindOfField(tag, text.slice(start.length), text) };
}

/** For the line form and pasted layouts, in which a tag and its value may be on separate lines. */
export function pastedOpenings(): Classify {
  let awaited = '';
  let stacked = 0;
  return ({ text: pasted, gap }) => {
    const text = pasted.replace(CODE_CELL, '$1‡$2 ');
    const start = text.slice(0, 120);
    const { tag, kind, isLabel } = readTag(start);
    const above = awaited;
    if (text.trim().length > 2 || PLAIN_TAG.test(above)) awaited = '';
    if (!kind) return { proof: above !== '' && /^\s*(\$\$?|[|‡ǂ_▼\x1f])[a-z\d]/i.test(start) };
    if (!isLabel) {
      if (above === 'LDR' && tag === 'LDR') return { proof: true };
      if (gap === 0 && (stacked > 3 || (kind !== 'sure' && (stacked > 1 || PLAIN_TAG.test(above)))))
        return {};
    }
    if (kind === 'alone') awaited = tag;
    stacked = kind === 'alone' && gap > 0 ? stacked + 1 : 0;
    return { tag, proof: kind === 'sure' || kind === 'unusual', guess: kind === 'doubtful' };
  };
}
