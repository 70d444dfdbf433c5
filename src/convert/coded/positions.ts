import type { DataField, Location } from '../../record/index.ts';
import { LEADER_TAG, formatLocation, showBlanks } from '../../record/index.ts';
import type { CodedRule, PositionRule } from '../crosswalk/rules.ts';
import { isDay, marcYear } from '../values/dates.ts';
import type { Positions } from '../state/fixed-fields.ts';
import { SHIFT_006 } from '../state/fixed-fields.ts';
import type { ConversionState } from '../state/conversion-state.ts';
import { WHOLE, newField } from '../state/conversion-state.ts';
import { messages } from '../messages.ts';

const BLANK_MARK = /[-^#_]/;
const BLANK_MARKS = /[-^#_]/g;

/** Systems export the blanks of coded data as `^`, `#`, `-` or `_`. */
export function withBlanks(value: string): string {
  return BLANK_MARK.test(value) ? value.replace(BLANK_MARKS, ' ') : value;
}

function consistsOf(text: string, chars: string): boolean {
  for (let at = 0; at < text.length; at++) if (!chars.includes(text.charAt(at))) return false;
  return true;
}

function fill(width: number): string {
  return width === 1 ? '|' : '|'.repeat(width);
}

export function warnOfCode(
  state: ConversionState,
  location: Location,
  value: string,
  target: Location,
  written: string,
): void {
  const message = messages.unknownCode({
    value: showBlanks(value),
    place: formatLocation(location),
    target: formatLocation(target),
    written: showBlanks(written),
  });
  state.note('convert-unknown-code', 'warning', location, message);
}

/** Several codes side by side: each is mapped, blanks and repeats are dropped, the rest is left-justified. */
function eachCode(text: string, { codes, width }: PositionRule): { value: string; unknown: string } {
  let value = '';
  let unknown = '';
  for (const char of text) {
    const code = char === ' ' || char === '|' ? ' ' : codes.get(char);
    if (code === undefined) unknown += char;
    else if (code !== ' ' && !value.includes(code)) value += code;
  }
  // MARC 21 does not mix the fill character with codes.
  const uncoded = value === '' && (unknown !== '' || (text.includes('|') && consistsOf(text, '| ')));
  return { value: uncoded ? fill(width) : value.slice(0, width).padEnd(width), unknown };
}

/** The MARC 21 value for the source's positions, or undefined if they give none. */
function translate(
  state: ConversionState,
  index: number,
  text: string,
  rule: PositionRule,
  at: number,
): string | undefined {
  let value: string | undefined;
  let unknown = '';
  switch (rule.as) {
    case 'date':
      state.fixed.dated = isDay(text);
      return state.fixed.dated ? text.slice(2) : undefined;
    case 'year':
      return marcYear(text.padEnd(4));
    case 'flag':
      return rule.codes.get(text);
    case 'copy':
      return text.length === rule.width && /^[a-z\d]+$/.test(text) ? text : undefined;
    case 'number':
      if (text === 'mmm' || text === 'nnn') return text;
      return /^ *\d+$/.test(text)
        ? text.trim().padStart(rule.width, '0')
        : (text.includes('|') ? '|' : '-').repeat(rule.width);
    case 'each':
      ({ value, unknown } = eachCode(text, rule));
      break;
    default: {
      const code = rule.as === 'first' ? text.trimStart().charAt(0) || ' ' : text;
      value = rule.codes.get(code);
      if (value !== undefined) return value;
      value = rule.else ?? fill(rule.width);
      // A blank or a fill character only says that the element was not coded.
      if (rule.else !== undefined || !consistsOf(code, '| ')) unknown = code;
    }
  }
  if (unknown !== '') {
    const tag = at === rule.targetStart ? rule.tag : '006';
    const source = { ...state.locate(index), start: rule.start, end: rule.end };
    warnOfCode(state, source, unknown, { tag, start: at, end: at + rule.width - 1 }, value);
  }
  return value;
}

function write(
  state: ConversionState,
  index: number,
  text: string,
  rule: PositionRule,
  into: Positions,
  at: number,
): void {
  const value = translate(state, index, text, rule, at);
  if (value !== undefined) into.set(at, value);
  if (!state.trace) return;
  const target = into === state.fixed.leader ? LEADER_TAG : into.field;
  state.converted(
    index,
    target,
    { start: at, end: at + rule.width - 1 },
    { start: rule.start, end: rule.end },
  );
}

/** Converts positions that MARC 21 keeps in a data field, such as the language of cataloguing in 040 $b. */
function writeSubfield(state: ConversionState, index: number, text: string, rule: PositionRule): boolean {
  const value = rule.as === 'copy' ? translate(state, index, text, rule, 0) : rule.codes.get(text);
  if (value === undefined) return false;
  let field = state.find(rule.tag);
  if (!field) state.result.fields.push((field = newField(rule.tag)));
  const subfield = { code: rule.code, value };
  const later = field.subfields.findIndex(({ code }) => code > rule.code || code <= '9');
  field.subfields.splice(later < 0 ? field.subfields.length : later, 0, subfield);
  const source = state.rules.codes.get('term sources')?.get(rule.tag);
  if (source !== undefined && later < 0) field.subfields.push({ code: '2', value: source });
  state.converted(index, subfield, undefined, { start: rule.start, end: rule.end });
  return true;
}

export function convertLeader(state: ConversionState): void {
  const leader = withBlanks(state.record.leader).padEnd(24);
  for (const position of state.rules.leaderPositions) {
    if (position.tag === LEADER_TAG) {
      write(state, WHOLE, leader.charAt(position.start), position, state.fixed.leader, position.targetStart);
    }
  }
  state.fixed.chooseLayout(state.fixed.leader.get(0, 8) + (state.main?.tag ?? ''));
  for (const position of state.rules.leaderPositions) {
    if (position.tag === '008') {
      write(state, WHOLE, leader.charAt(position.start), position, state.fixed.general, position.targetStart);
    }
  }
}

function saysNothing(value: string, positions: readonly PositionRule[]): boolean {
  for (const { start, end, codes } of positions) {
    for (let at = start; at <= end && at < value.length; at++) {
      const char = value.charAt(at);
      if (char !== ' ' && !' |0'.includes(codes.get(char) ?? char)) return false;
    }
  }
  return true;
}

/** Converts a 1XX field of coded data into 006, 007 and 008. */
export function convertCoded(state: ConversionState, source: DataField, rule: CodedRule): void {
  const { fixed } = state;
  const foreign = rule.material === fixed.layout.name ? undefined : rule.material;
  let physical: Positions | undefined;
  for (let index = 0; index < source.subfields.length; index++) {
    const { code = '', value: raw = '' } = source.subfields[index] ?? {};
    const positions = rule.subfields.get(code);
    const value = withBlanks(raw);
    if (raw === '' || (!positions && value.trim() === '')) state.omit(index, 'empty');
    else if (!positions) state.report(index, raw);
    else if (foreign !== undefined && rule.sparing && saysNothing(value, positions))
      state.omit(index, 'silent');
    else {
      if (rule.length !== undefined && value.length < rule.length) {
        const location = state.locate(index);
        const values = { place: formatLocation(location), length: value.length, expected: rule.length };
        state.note('convert-short-field', 'warning', location, messages.short(values));
      }
      let written = false;
      let taken = false;
      let applies = false;
      for (const position of positions) {
        const { start, end, tag, layouts } = position;
        if (layouts && !layouts.includes(fixed.layout.name)) continue;
        applies = true;
        if (start >= value.length) continue;
        const text = value.slice(start, end + 1);
        if (position.code !== '') {
          written = writeSubfield(state, index, text, position) || written;
          continue;
        }
        let into = fixed.general;
        let at = position.targetStart;
        if (tag === '007') into = physical ??= fixed.physical(rule.physical ?? '', rule.shared);
        else if (foreign !== undefined && !layouts) [into, at] = [fixed.additional(foreign), at - SHIFT_006];
        if (into.isFree(at) || position.as === 'flag') {
          write(state, index, text, position, into, at);
          written = true;
        } else taken = true;
      }
      if (!applies) state.omit(index, 'layout');
      else if (!written) state.report(index, raw, taken ? 'placeTaken' : 'noPlace');
    }
  }
}
