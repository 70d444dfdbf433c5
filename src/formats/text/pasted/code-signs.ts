import { LEADER_TAG, WHOLE_RECORD } from '../../../record/index.ts';
import { holdsPlainValue } from '../line-form.ts';
import type { RecordBuilder } from '../lines/record-builder.ts';
import { messages } from '../messages.ts';
import type { PastedLine } from './tag-line.ts';
import { readOpening } from './tag-line.ts';

// COBISS writes a code as `[a]`, the Nordic systems as `*a`. Both are common in ordinary text, so they count
// as codes only in a record whose fields open with them.

const FIRST_CODE =
  /^\s*\w{3}[\s\d#_\\.^-]{0,16}?(\[(?=[a-z\d]\])|[^\p{L}\d\s#_\\.^-]|[#\\](?=[a-z]))([a-z\d])\]?(\s?)/u;
const DELIMITERS = '$|‡ǂ▼\x1f';
const AGREEMENT = 0.8;

function codePattern(sign: string, spaced: boolean, lines: readonly PastedLine[]): RegExp | undefined {
  if (sign === '*') {
    if (spaced) return /\*([A-Za-z\d#])(?=\s|$)/g;
    const count = (pattern: RegExp): number =>
      lines.filter(({ text }) => pattern.test(text.slice(0, 300))).length;
    const isSetOff = count(/\*\w.* \*[a-z]/) >= count(/\*\w.*\S\*[a-z]/);
    // `*1950` is a year of birth.
    return isSetOff
      ? /(?<!\S)\*(?!1[5-9]\d\d\b)([A-Za-z\d#])/g
      : /\*(?!(?<=[\s(]\*)1[5-9]\d\d\b)([A-Za-z\d#])/g;
  }
  if (sign !== '[') return undefined;
  // `[8] s.` is a count of pages. COBISS sets its codes off with two spaces, unless a page collapsed them.
  const isSetOff = lines.some(({ text }) => /\].*\S {2}\[\w\](?! )|\S {2}\[[a-z]\]/.test(text.slice(0, 300)));
  if (isSetOff) return /(?<=^\s{0,20}|\s\s)\[([A-Za-z\d#])\]/g;
  return spaced ? /\[([a-z]|\d(?!\] \p{L}{1,7}\.))\]/gu : /\[([a-z\d#])\](?! \S)/g;
}

/** Turns `[a]` and `*a` into delimiters, and warns of any other sign that opens the record's fields. */
export function readCodeSigns(lines: readonly PastedLine[], builder: RecordBuilder): readonly PastedLine[] {
  const isData = ({ tag = '' }: PastedLine): boolean => tag !== LEADER_TAG && !holdsPlainValue(tag);
  if (lines.every((line) => line.opening?.kind === 'coded' || !isData(line))) return lines;
  const starts = lines.map((line) => (isData(line) ? FIRST_CODE.exec(line.text.slice(0, 60)) : null));
  const [, sign] =
    starts.find((start) => start?.[2] === 'a') ?? starts.find((start) => /[[*]/.test(start?.[1] ?? '')) ?? [];
  if (sign === undefined || DELIMITERS.includes(sign)) return lines;
  // `[8] s.` and `*1950` open ordinary text.
  if (!starts.some((start) => start?.[1] === sign && /[a-z]/.test(start[2] ?? ''))) return lines;
  const opened = starts.filter((start) => start?.[1] === sign).length;
  const others = lines.filter((line, at) => isData(line) && line.proof && starts[at]?.[1] !== sign).length;
  if (opened < AGREEMENT * (opened + others)) return lines;
  const spaced = starts.filter((start) => start?.[3]).length * 2 > opened;
  const pattern = codePattern(sign, spaced, lines);
  if (!pattern) {
    builder.report('delimiter-unknown', 'warning', WHOLE_RECORD, messages.delimiterUnknown({ sign }));
    return lines;
  }
  return lines.map((line, at) => {
    if (!isData(line)) return line;
    const start = starts[at];
    if (start?.[1] !== sign) return { ...line, text: line.text.replace(pattern, '\x1f$1') };
    const [whole, , code = '', after = ''] = start;
    const head = whole.slice(0, whole.lastIndexOf(sign));
    const rest = `${code}${after}${line.text.slice(whole.length)}`;
    const text = `${head}\x1f${rest.replace(pattern, '\x1f$1')}`;
    const opening = readOpening(text);
    return { ...line, text, tag: opening?.tag, proof: opening !== undefined, opening };
  });
}
