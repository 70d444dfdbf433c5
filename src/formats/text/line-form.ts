import layouts from '../../../fieldspecs/reading/layouts.json';
import type { Field, MarcRecord, Message, Subfield } from '../../record/index.ts';
import {
  LEADER_TAG,
  controlField,
  dataField,
  isControlTag,
  readBlanks,
  showBlanks,
  isCodedTag,
} from '../../record/index.ts';
import { QUOTED, escapeCharacter, escapeText, quote, unescapeText, unquote } from './escapes.ts';
import { messages } from './messages.ts';
import { disguisePrices } from './prices.ts';

// Lístek's own line form, which holds any record: `245 10 $aTichá řeka /$cAlena Vzorová`.

const EMPTY = '{empty}';
const CONTROL = '{control}';
const TAG = new RegExp(`^([A-Za-z\\d]{3}|${QUOTED}) `);
const INDICATORS = new RegExp(`^(${QUOTED}|[^\\s$])(${QUOTED}|[^\\s$])(?: |$)`);
const CODE = new RegExp(`^(?:${QUOTED}|[^\\s{])`, 'u');

export function holdsPlainValue(tag: string): boolean {
  return isControlTag(tag) || layouts.systemControlTags.includes(tag);
}

function writeCoded(value: string): string {
  return showBlanks(escapeText(value).replace(/#|[^\S ]/g, escapeCharacter)) || EMPTY;
}

/** Readers of text files trim values, so a blank at either end is written as an escape. */
function escapeWithEdges(value: string): string {
  const text = escapeText(value);
  return text.trim().length === text.length ? text : text.replace(/^\s|\s$/g, escapeCharacter);
}

function writeIndicator(value: string): string {
  return value === ' ' ? '#' : /^[A-Za-z\d|-]$/.test(value) ? value : quote(value);
}

function writeField(field: Field, escape: (value: string) => string): string {
  const isPlain = /^[A-Za-z\d]{3}$/.test(field.tag) && !layouts.leaderLabels.includes(field.tag);
  const tag = isPlain ? field.tag : quote(field.tag);
  if (field.kind === 'control') {
    const value = isCodedTag(tag) ? writeCoded(field.value) : escape(field.value) || EMPTY;
    return `${tag} ${holdsPlainValue(field.tag) ? '' : CONTROL}${value}`;
  }
  let text = '';
  for (const { code, value } of field.subfields) {
    text += `$${/^[A-Za-z\d]$/.test(code) ? code : quote(code)}${escape(value)}`;
  }
  return `${tag} ${writeIndicator(field.ind1)}${writeIndicator(field.ind2)} ${text || EMPTY}`;
}

export function leaderLine(leader: string): string {
  return `${LEADER_TAG} ${writeCoded(leader)}`;
}

/** A field's line for a file, escaped so that none of the guesses made about pasted text can change it. */
export function fileLine(field: Field): string {
  return disguisePrices(field.tag, writeField(field, escapeWithEdges));
}

/** The record for the editor's text view: the leader, then exactly one line a field. */
export function lineText(record: MarcRecord): string {
  return [leaderLine(record.leader), ...record.fields.map((field) => writeField(field, escapeText))].join(
    '\n',
  );
}

/** The leader in a line, if it is the leader's. */
export function readLeaderLine(line: string): string | undefined {
  return line.startsWith(`${LEADER_TAG} `) ? unescapeText(readBlanks(line.slice(4))) : undefined;
}

/** The field in a line, or what is wrong with the line. */
export function readFieldLine(line: string): Field | Message {
  const start = TAG.exec(line);
  if (!start?.[1]) return messages.tagExpected();
  const tag = unquote(start[1]);
  const rest = line.slice(start[0].length);
  const [head = '', ind1, ind2] = INDICATORS.exec(rest) ?? [];
  const text = rest.slice(head.length);
  const hasSubfields = head !== '' && (text.startsWith('$') || text === EMPTY);
  if (rest.startsWith(CONTROL) || (holdsPlainValue(tag) && !hasSubfields)) {
    return controlField(tag, unescapeText(isCodedTag(tag) ? readBlanks(rest) : rest));
  }
  if (ind1 === undefined || ind2 === undefined) return messages.indicatorsExpected();
  if (!hasSubfields) return messages.subfieldExpected();
  const subfields: Subfield[] = [];
  for (const part of text.split('$').slice(1)) {
    const code = CODE.exec(part)?.[0];
    if (code === undefined) return messages.codeExpected({ sign: '{dollar}' });
    subfields.push({ code: unquote(code), value: unescapeText(part.slice(code.length)) });
  }
  return dataField(tag, unquote(readBlanks(ind1)), unquote(readBlanks(ind2)), subfields);
}

export interface LineReading {
  readonly record: MarcRecord;
  /** The line of each field, from 1. */
  readonly lines: number[];
  readonly problems: { readonly line: number; readonly message: Message }[];
}

/** The exact inverse of `lineText`: no repairs, no guesses. A line with a problem is left out of the record. */
export function readLineText(text: string): LineReading {
  let leader: string | undefined;
  const fields: Field[] = [];
  const lines: number[] = [];
  const problems: LineReading['problems'] = [];
  text.split(/\r\n?|\n/).forEach((content, at) => {
    if (content.trim() === '') return;
    const line = at + 1;
    const read = readLeaderLine(content) ?? readFieldLine(content);
    if (typeof read === 'string') {
      if (leader === undefined) leader = read;
      else problems.push({ line, message: messages.leaderRepeated() });
    } else if ('tag' in read) {
      fields.push(read);
      lines.push(line);
    } else problems.push({ line, message: read });
  });
  if (leader === undefined) problems.unshift({ line: 1, message: messages.leaderExpected() });
  return { record: { leader: leader ?? '', fields }, lines, problems };
}
