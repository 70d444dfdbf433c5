import coded from '../../fieldspecs/reading/coded.json';
import type { Field, MarcRecord, Subfield } from './record.ts';
import { LEADER_TAG, controlField, dataField, isControlTag } from './record.ts';

// The strict one-line notation of templates, examples and tests: `245 10 $aTitle /$cAuthor`, with `#`
// for a blank in the leader, indicators and 006-008. What people paste is read in formats/.

/** Whether a control field is read by position, so that its blanks count. */
export function isCodedTag(tag: string): boolean {
  return coded.controlFields.includes(tag);
}

export function showBlanks(value: string): string {
  return value.replaceAll(' ', '#');
}

export function readBlanks(value: string): string {
  return value.replaceAll('#', ' ');
}

/** `$aBrno :$bLípa` as subfields. */
function parseSubfields(text: string): Subfield[] {
  return text
    .split('$')
    .slice(1)
    .map((part) => ({ code: part.charAt(0), value: part.slice(1).replaceAll('{dollar}', '$') }));
}

export function parseField(line: string): Field {
  const tag = line.slice(0, 3);
  const rest = line.slice(4);
  if (isControlTag(tag) || !/^..( \$| ?$)/.test(rest) || (rest.length <= 3 && /\D/.test(tag))) {
    return controlField(tag, isCodedTag(tag) ? readBlanks(rest) : rest);
  }
  return dataField(
    tag,
    readBlanks(rest.charAt(0)),
    readBlanks(rest.charAt(1)),
    parseSubfields(rest.slice(3)),
  );
}

export function formatField(field: Field): string {
  if (field.kind === 'control') {
    return `${field.tag} ${isCodedTag(field.tag) ? showBlanks(field.value) : field.value}`;
  }
  const subfields = field.subfields.map(({ code, value }) => `$${code}${value.replaceAll('$', '{dollar}')}`);
  return `${field.tag} ${showBlanks(field.ind1 + field.ind2)} ${subfields.join('')}`;
}

/** A record from its lines, the first of which is `LDR …`. */
export function parseRecord(lines: readonly string[]): MarcRecord {
  const [first = '', ...rest] = lines;
  if (!first.startsWith(`${LEADER_TAG} `)) throw new Error(`The first line must be the leader: ${first}`);
  return { leader: readBlanks(first.slice(4)), fields: rest.map(parseField) };
}

export function formatRecord(record: MarcRecord): string[] {
  return [`${LEADER_TAG} ${showBlanks(record.leader)}`, ...record.fields.map(formatField)];
}
