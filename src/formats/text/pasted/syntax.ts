import coded from '../../../../fieldspecs/reading/coded.json';
import layouts from '../../../../fieldspecs/reading/layouts.json';
import type { Field, Flavour, Subfield } from '../../../record/index.ts';
import {
  LEADER_TAG,
  controlField,
  dataField,
  detectFlavour,
  isSystemTag,
  isUnimarc,
  isCodedTag,
} from '../../../record/index.ts';
import { indicatorColumn, readIndicators } from './columns.ts';
import { readCodeSigns } from './code-signs.ts';
import type { Layout } from './layout.ts';
import { applyLayout, settleLayout } from './layout.ts';
import { allowsIndicators } from '../lines/indicators.ts';
import { untagProse } from './prose.ts';
import { RecordBuilder } from '../lines/record-builder.ts';
import { unescapeText } from '../escapes.ts';
import { fileLine, holdsPlainValue, leaderLine, readFieldLine, readLeaderLine } from '../line-form.ts';
import { withoutPadding } from '../lines/split.ts';
import { messages } from '../messages.ts';
import type { Syntax } from '../lines/parser.ts';
import { protectPrices } from '../prices.ts';
import {
  cutSubfields,
  mayBeCoded,
  innerDelimiter,
  isPositional,
  measureSpacing,
  protectScriptCodes,
  trimmedValue,
  withoutSpacing,
} from './subfields.ts';
import type { PastedLine } from './tag-line.ts';
import { createClassifier, readHead } from './tag-line.ts';
import type { WrappedField } from '../lines/wrapping.ts';
import { unwrap, wrappedFields } from '../lines/wrapping.ts';

/** A field cut into its parts. The leader and control fields have no head. */
interface CutField {
  readonly tag: string;
  readonly head?: string;
  readonly delimiter?: string;
  readonly indicators?: string;
  readonly text: string;
}

/** Programs whose output keeps every blank of a value. */
type DumpProgram = 'yaz' | 'marc4j';

const FIXED_LENGTHS: Readonly<Record<string, number>> = coded.lengths;

const PRINTED_HEAD = /^(?:(?:##|__|\^\^)\s*)?\$a ?(?=[^$]+$)|^(?:##|__|\.\.|--)\s+(?=\S)/;

/** Text that is exactly what Lístek writes is read literally, without guesses. */
function readOwnForm([first, ...rest]: readonly PastedLine[], builder: RecordBuilder): boolean {
  const leader = first && readLeaderLine(first.text);
  if (leader === undefined || leaderLine(leader) !== first?.text) return false;
  const fields: Field[] = [];
  for (const { text } of rest) {
    const field = readFieldLine(text);
    if (!('tag' in field) || fileLine(field) !== text) return false;
    fields.push(field);
  }
  builder.leader = leader;
  for (const field of fields) builder.fields.push(field);
  return true;
}

function cutField({ line, more }: WrappedField<PastedLine>): CutField {
  const { tag, opening } = line;
  let rest = line.text.slice(opening?.end);
  if (opening?.kind === 'value' || (opening?.kind === 'alone' && rest.trim() === '' && isValueTag(tag))) {
    return { tag, text: opening.kind === 'value' ? unwrap(rest, more) : (more[0] ?? '') };
  }
  let taken = 0;
  if (opening?.kind === 'alone') {
    while (taken < 2 && /^[\d#_]{1,2}$/.test(more[taken]?.trim() ?? '')) rest += `\t${more[taken++]?.trim()}`;
    if (taken < more.length) rest = `${rest.trimEnd()}\t${more[taken++]?.trimStart()}`;
  }
  const { text: head, delimiter, indicators } = opening?.head ?? readHead(rest) ?? { text: '' };
  return { tag, head, delimiter, indicators, text: unwrap(rest.slice(head.length), more.slice(taken)) };
}

function isValueTag(tag: string): boolean {
  return tag === LEADER_TAG || holdsPlainValue(tag);
}

function whichDump(lines: readonly PastedLine[], cuts: readonly CutField[]): DumpProgram | undefined {
  const leader = lines.find((line) => line.tag === LEADER_TAG);
  const data = cuts.filter((cut) => cut.head !== undefined && cut.text !== '');
  const all = (width: number, start: RegExp): boolean =>
    data.every(({ head, text }) => head?.length === width && head.startsWith(' ') && start.test(text));
  if (leader?.opening?.end === 0 && all(4, /^\$.( |$)/)) return 'yaz';
  const isTight = data.some(({ text }) => /\$.\S/.test(text));
  return leader?.text.trimStart().startsWith('LEADER ') && isTight && all(3, /^\$/) ? 'marc4j' : undefined;
}

/** `gap` is what stands between tag and value in the record's other control fields. */
function plainValue({ tag, text }: CutField, dump: DumpProgram | undefined, gap: string): string {
  const length = FIXED_LENGTHS[tag];
  // Blanks to the right of that column are positions, as in an 008 without a date.
  if (text.startsWith(`${gap} `) && text.length - gap.length === length)
    return unescapeText(text.slice(gap.length));
  // The space after the label must not make up for a last blank that was trimmed.
  if (tag === LEADER_TAG && text.length === length && !/^\s.{9}[^2]22/.test(text)) return text;
  if (text.length - 1 === length && !text.includes('\t', 1) && (dump || tag === LEADER_TAG))
    return text.slice(1);
  if (dump && length === undefined) return text.slice(1);
  // Some catalogues print blank indicators for control fields as well, and the National Library an $a.
  const value = text.trimStart().replace(PRINTED_HEAD, '');
  if (tag !== LEADER_TAG && !isCodedTag(tag)) return unescapeText(value.trimEnd());
  const kept = value.trimEnd().length;
  const blanks = /^[ \xa0]*/.exec(value.slice(kept))?.[0] ?? '';
  return unescapeText(value.slice(0, Math.max(kept, Math.min(kept + blanks.length, length ?? Infinity))));
}

/** Without columns or a code, `300 96 pages` may have lost its blank indicators. */
function doubtIndicators(tag: string, head: string, builder: RecordBuilder): void {
  const value = head.trim();
  if (!/^\d\d?$/.test(value) || !/^[0-8]/.test(tag)) return;
  const [first = ' ', second = ' '] = value;
  const fits = (flavour: Flavour): boolean =>
    allowsIndicators(flavour, tag, first, second) ||
    (second === ' ' && allowsIndicators(flavour, tag, second, first));
  if (fits('marc21-bib') || fits('unimarc-bib') || fits('marc21-auth')) return;
  builder.reportField('indicator-unsure', 'warning', tag, messages.indicatorsOrText({ tag, value }));
}

function readCuts(
  cuts: readonly CutField[],
  { dump, layout }: { dump?: DumpProgram; layout?: Layout },
  unimarc: boolean,
  builder: RecordBuilder,
): void {
  const codesAreShown =
    !layout && cuts.some(({ delimiter, text }) => delimiter && text[delimiter.length] === 'a');
  const data = cuts.filter(({ head }) => head !== undefined);
  const gap = /^\s*/.exec(cuts.find(({ tag }) => /^00[135]$/.test(tag))?.text ?? '\t')?.[0] ?? '';
  const column = dump ? 1 : indicatorColumn(data.map(({ head = '' }) => head));
  const split = ({ tag, delimiter, text }: CutField, reporter: RecordBuilder): Subfield[] => {
    if (text.trim() === '') return [];
    const sign = delimiter ?? layout?.delimiter ?? innerDelimiter(text);
    const impliesSpace = layout?.delimiter ? layout.spaced : text.includes(` ${sign}`);
    const spaced = delimiter ? /\s/.test(text.charAt(sign.length + 1)) : impliesSpace;
    const whole = delimiter ? text : `${sign}a${spaced ? ' ' : ''}${text}`;
    const isSingle = unimarc && layouts.unimarcWithOneSubfield.includes(tag);
    const style = dump === 'yaz' ? dump : isSingle ? 'single' : isSystemTag(tag) ? 'system' : undefined;
    if (sign !== '$') return cutSubfields(whole, sign, style);
    const safe = protectScriptCodes(tag, whole);
    return cutSubfields(spaced ? safe : protectPrices(tag, safe, reporter), sign, style);
  };
  let spacing = dump && { lead: dump === 'yaz' ? 1 : 0, between: dump === 'yaz' ? 1 : 0, end: 0 };
  const measure = () => data.map((cut) => ({ tag: cut.tag, subfields: split(cut, new RecordBuilder()) }));
  for (const cut of cuts) {
    const { tag, head } = cut;
    if (head === undefined) {
      if (tag === LEADER_TAG) builder.leader = plainValue(cut, dump, gap);
      else builder.fields.push(controlField(tag, plainValue(cut, dump, gap)));
      continue;
    }
    const hasOddCode = layout?.delimiter !== undefined && cut.text.startsWith(layout.delimiter);
    if (!cut.delimiter && (codesAreShown || hasOddCode) && cut.text.trim() !== '') {
      builder.reportField('code-supplied', 'notice', tag, messages.codeSupplied({ tag }));
    }
    const subfields = split(cut, builder).map((subfield, at, all) => {
      const { code, value } = subfield;
      if (!dump && !isPositional(tag, subfield, unimarc)) return { code, value: trimmedValue(subfield) };
      spacing ??= measureSpacing(measure(), unimarc);
      const exact = withoutSpacing(value, spacing, at === all.length - 1);
      return { code, value: unescapeText(dump ? exact : exact.replaceAll('\xa0', ' ').replaceAll('\t', '')) };
    });
    // Aleph's item fields (`Z30-1`) have a real hyphen.
    const item = isSystemTag(tag) ? /^\s*-\s?(\d)/.exec(head)?.[1] : undefined;
    const read = item
      ? { ind1: '-', ind2: item }
      : cut.indicators
        ? readIndicators(cut.indicators, 0)
        : readIndicators(head, column);
    if (!cut.delimiter && !layout?.keepsBlanks) doubtIndicators(tag, head, builder);
    if ('lone' in read) builder.addWithLoneIndicator(dataField(tag, read.lone, ' ', subfields), read.hint);
    else builder.fields.push(dataField(tag, read.ind1, read.ind2, subfields));
  }
}

/** Returns the layout for the next record to start from. */
function readPasted(
  pasted: readonly PastedLine[],
  builder: RecordBuilder,
  above?: Layout,
): Layout | undefined {
  const signed = readCodeSigns(withoutPadding(pasted), builder);
  const layout = settleLayout(signed, above);
  const lines = untagProse(layout ? applyLayout(signed, layout) : signed);
  const cuts = wrappedFields(lines, builder, (line) => line.opening?.kind === 'alone').map(cutField);
  const dump = layout ? undefined : whichDump(lines, cuts);
  // Whether blanks and `|` in a 1XX are data depends on the flavour, which takes a first reading to tell.
  const trial = new RecordBuilder();
  const matters = !dump && cuts.some(({ tag, text }) => mayBeCoded(tag, text));
  if (matters) readCuts(cuts, { dump, layout }, false, trial);
  readCuts(cuts, { dump, layout }, matters && isUnimarc(detectFlavour(trial)), builder);
  return layout ?? above;
}

/** Lístek's line form, and every other layout with one field to a line or a few. */
export function lineSyntax(): Syntax<PastedLine> {
  let layout: Layout | undefined;
  return {
    example: '245 10 $aTichá řeka',
    blanks: '#^-\\_\xa0',
    classify: createClassifier(),
    read(lines, builder) {
      if (!readOwnForm(lines, builder)) layout = readPasted(lines, builder, layout);
    },
  };
}
