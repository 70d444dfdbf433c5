import layouts from '../../../../fieldspecs/reading/layouts.json';
import { LEADER_TAG } from '../../../record/index.ts';
import { holdsPlainValue } from '../line-form.ts';
import type { Line } from '../lines/split.ts';
import type { TaggedLine } from '../lines/parser.ts';
import { OPENS_SUBFIELD } from '../lines/wrapping.ts';
import { withoutDirectionMarks } from './direction-marks.ts';

/** How a pasted line opens a field. */
export interface Opening {
  readonly tag: string;
  /** Where the tag or the leader's label ends in the line. */
  readonly end: number;
  /**
   * `value`: the leader or a control field. `coded`: a subfield code follows the indicators. `implied`: text
   * follows, with no code. `alone`: the rest is on the lines below.
   */
  readonly kind: 'value' | 'coded' | 'implied' | 'alone';
  /** The line could also be prose, or a wrapped line that happens to start with a number or an acronym. */
  readonly mayBeProse: boolean;
  /** Set where the layout's columns have settled it. */
  readonly head?: Head;
}

export interface PastedLine extends TaggedLine {
  readonly opening?: Opening;
}

/** What stands between a tag and the first value. */
interface Head {
  /** The indicators with the spacing around them. */
  readonly text: string;
  /** The sign before the first subfield code; undefined where $a is implied. */
  readonly delimiter?: string;
  /** The two indicators, where their columns are known. */
  readonly indicators?: string;
}

export const BLANK_INDICATOR = /[#^\\_.*·□␣–-]/;
const INDICATOR = '[\\d|#^\\\\_.*·□␣–-]';
const SIGN = '\\$\\$?|[‡ǂ▼\\x1f]';
const CODED_HEAD = new RegExp(
  `^(\\s*(?:${INDICATOR}\\s*){0,2})(${SIGN}|\\||_(?!\\d\\s)|\\^(?=[a-z]))[A-Za-z\\d]`,
);
const LETTERED_HEAD = new RegExp(`^( (?:[a-z][\\d#a-z]|[\\d# ][a-z]) ?)(${SIGN})[a-z\\d]`);
const LETTERED_CELLS = new RegExp(`^(\\s*(?:[a-z\\d#]\\s*){1,2}(?<=\\s))(${SIGN}|[|_])a`);
// `→|1 |a` is an empty $1, though the fill character may be an indicator elsewhere.
const EMPTY_FIRST = /^([^|]*\t)(\|)\d\s+\|\w/;
// A table that gives the code a cell of its own, with no sign before it.
const CODE_CELL =
  /^( *(?:\d{3}(?:\t?[\d#_ ]{0,2}\t){1,3}(?=[a-z])|[A-Z\d]{3}(?:\t[\da-z#_ -]?){2}\t|\t+(?=[A-Z#])|\t*(?![A-Z#])))([A-Za-z\d#])\t(?=(?![$|‡ǂ]|_[a-z\d])[^\t]+$|(?<=\t\t.\t)(?<!^ *\d{3}\t\t\d\t)$)/;
const COMMONEST = /^(?!00)\d{3} [\d#]{2} \$[a-z\d]/;
const IMPLIED_HEAD = new RegExp(
  `^[\\d ]\\d(?=[A-Z[])|^(?:\\s*${INDICATOR}\\s?${INDICATOR}|[ \\t]{0,2}${INDICATOR}|\\s+[\\d#_](?=\\s\\s|\\t))?(?:\\s+|$)|^\\d\\d`,
);
const LEADER_LABEL = new RegExp(
  `^\\s*(${layouts.leaderLabels.join('|')})(?::|(?=[\\s#^-]|\\d{5}[a-z]|$))`,
  'i',
);
const BARE_LEADER =
  /^\s*\d{5}[ -~]{5}22\d{5}[ -~]{0,7}\s*$|^\d{5}[a-z]{2}[ -~]{17}$|^\s*[\d#^\\-]{0,5}[a-z]{2}[ -~\xa0]{1,3}22[ -~\xa0]{1,8}45[ -~\xa0]{1,2}\s*$/;
const TAG = /^\s*(\d{3}|[A-Z][A-Z\d]{2}|\d[A-Z\d]{2}|[a-z]{3}(?= [\d#]{2} \$))/;
const MISTYPED_TAG = /^\s*(\d{1,2}(?= \$a)|(?:\d{1,2}|\d{4})(?= [\d#]{2} ?\$a))/;
// Koha's labelled MARC view names subfields in words rather than codes, so its lines cannot be read as
// fields.
const KOHA_LABEL = /^ (\S\S )?- ?\p{Lu}/u;
// Under a control tag, blank indicators and a lone $a are only a way to print the value.
const HAS_SUBFIELDS = /^\s+(?!## ?\$a[^$]*$)[\d#]{2} ?\$\w/;
/** Only this many characters of a line are examined. Tag and indicators always fit, and long lines stay fast. */
const REACH = 120;

export function readHead(rest: string): Head | undefined {
  const start = rest.slice(0, REACH);
  const [, text, delimiter] =
    EMPTY_FIRST.exec(start) ??
    CODED_HEAD.exec(start) ??
    LETTERED_HEAD.exec(start) ??
    LETTERED_CELLS.exec(start) ??
    [];
  if (text !== undefined) return { text, delimiter };
  const implied = IMPLIED_HEAD.exec(start);
  return implied ? { text: implied[0] } : undefined;
}

function leaderOpening(text: string): Opening | undefined {
  const label = LEADER_LABEL.exec(text);
  if (!label) {
    return BARE_LEADER.test(text) ? { tag: LEADER_TAG, end: 0, kind: 'value', mayBeProse: false } : undefined;
  }
  const end = label[0].length;
  const value = text.slice(end).trim();
  const name = label[1] ?? '';
  if (value === '') {
    // A wrapped line may hold just the word “label” or “guide”.
    const isLabel = layouts.leaderLabels.includes(name) || name.toUpperCase() === LEADER_TAG;
    return isLabel ? { tag: LEADER_TAG, end, kind: 'alone', mayBeProse: true } : undefined;
  }
  // In other letter cases the label may be a word: `guide to 1922-1945`.
  const entryMap = layouts.leaderLabels.includes(name) ? /22.*45/ : /^[^$]{0,10}(?<!\d)22.*45.{0,2}$/;
  const isLeader = name === LEADER_TAG || /^[\d#^-]{5}[a-z]{2}/.test(value) || entryMap.test(value);
  return isLeader ? { tag: LEADER_TAG, end, kind: 'value', mayBeProse: false } : undefined;
}

export function readOpening(line: string): Opening | undefined {
  if (COMMONEST.test(line)) return { tag: line.slice(0, 3), end: 3, kind: 'coded', mayBeProse: false };
  const text = line.slice(0, REACH);
  const leader = leaderOpening(text);
  if (leader) return leader;
  const [start, tag] = MISTYPED_TAG.exec(text) ?? TAG.exec(text) ?? [];
  if (start === undefined || tag === undefined || tag === '000') return undefined;
  const end = start.length;
  const rest = text.slice(end);
  if (KOHA_LABEL.test(rest)) return undefined;
  if (rest.trim() === '') return { tag, end, kind: 'alone', mayBeProse: true };
  if (holdsPlainValue(tag) && !HAS_SUBFIELDS.test(rest)) {
    const mayBeProse = !/^00[6-8]\s+(\d{6}|\S+$)|^(00[135]|FMT|SYS)\s+\S+( \S+)?$/.test(text.trim());
    return /^\s/.test(rest) ? { tag, end, kind: 'value', mayBeProse } : undefined;
  }
  const head = readHead(rest);
  if (!head) return undefined;
  if (head.delimiter !== undefined) {
    const code = rest.charAt(head.text.length + head.delimiter.length);
    return { tag, end, kind: 'coded', mayBeProse: /^\d? ?$/.test(head.text) && code !== 'a' };
  }
  // A year or a count alone on a wrapped line must not be read as a tag with an indicator.
  if (head.text === rest && !/^\d[.-]/.test(rest)) return { tag, end, kind: 'alone', mayBeProse: true };
  if (/\D/.test(tag) && head.text.trim() === '') {
    return /^(\t|\s*\S+\s*$)/.test(rest) ? { tag, end, kind: 'value', mayBeProse: true } : undefined;
  }
  const hasColumns = /^(\s+\S\s?\S\s| \d {2}$| {2}\d $)/.test(head.text) || /[‡ǂ][a-z\d]/.test(rest);
  return { tag, end, kind: 'implied', mayBeProse: !hasColumns };
}

/**
 * Makes a function that finds the tag of each line in turn, also where a tag and its value are on separate
 * lines.
 */
export function createClassifier(): (line: Line) => PastedLine {
  let awaited: string | undefined;
  // Counts consecutive fields with a blank line above and the tag alone on its line, as in an Aleph printout.
  // In that layout, a line with no blank line above it continues the field.
  let stacked = 0;
  return (pasted) => {
    const plain = withoutDirectionMarks(pasted.text);
    const line = { ...pasted, text: plain.includes('\t') ? plain.replace(CODE_CELL, '$1‡$2 ') : plain };
    const opening = readOpening(line.text);
    const above = awaited;
    // Each indicator may have a line of its own, too.
    if (line.text.trim().length > 2 || holdsPlainValue(above ?? '')) awaited = undefined;
    const isLabelledLeader = opening?.tag === LEADER_TAG && opening.end > 0;
    // A tag alone on a line could be any number, but subfields on the next line prove that this is a record.
    if (!opening)
      return above && OPENS_SUBFIELD.test(line.text.slice(0, REACH)) ? { ...line, proof: true } : line;
    if (!isLabelledLeader) {
      if (above === LEADER_TAG && opening.tag === LEADER_TAG) return { ...line, proof: true };
      if (line.gap === 0 && stacked > 1 && (opening.mayBeProse || stacked > 3)) return line;
      if (above && holdsPlainValue(above) && line.gap === 0 && opening.mayBeProse) return line;
    }
    if (opening.kind === 'alone') awaited = opening.tag;
    stacked = opening.kind === 'alone' && line.gap > 0 ? stacked + 1 : 0;
    const { text, number, gap } = line;
    const proof = !opening.mayBeProse || opening.kind === 'coded';
    return { text, number, gap, tag: opening.tag, proof, guess: !proof && opening.kind !== 'alone', opening };
  };
}
