import type { Field, MarcRecord } from '../../record/index.ts';
import { unitAt } from '../../record/index.ts';
import { ByteSink, decodeUtf8, putCodePoint } from '../bytes.ts';
import * as xml from './markup.ts';
import { ENTITIES, IS_LITERAL, put } from './markup.ts';

const NAMESPACE = 'http://www.loc.gov/MARC21/slim';

export const XML_HEADER = `<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="${NAMESPACE}">\n`;
export const XML_FOOTER = '</collection>\n';

const LONGEST_ENTITY = 8;
const MOST_MARKUP = 80;

/** Escapes and encodes in one pass. */
function putText(view: DataView, at: number, text: string): number {
  for (let index = 0, { length } = text; index < length; index++) {
    const unit = unitAt(text, index);
    if (unit < 0x80) {
      if (IS_LITERAL[unit] === 1) view.setUint8(at++, unit);
      else at = put(view, at, ENTITIES[unit] ?? xml.CONTENT);
      continue;
    }
    const point = unit < 0xd800 ? unit : (text.codePointAt(index) ?? 0);
    at = putCodePoint(view, at, point);
    if (point > 0xffff) index++;
  }
  return at;
}

function mostBytes(field: Field): number {
  if (field.kind === 'control') return MOST_MARKUP + LONGEST_ENTITY * (field.tag.length + field.value.length);
  let most = MOST_MARKUP + LONGEST_ENTITY * (field.tag.length + field.ind1.length + field.ind2.length);
  for (const { code, value } of field.subfields)
    most += MOST_MARKUP + LONGEST_ENTITY * (code.length + value.length);
  return most;
}

function putField(view: DataView, at: number, field: Field): number {
  if (field.kind === 'control') {
    at = putText(view, put(view, at, xml.CONTROL), field.tag);
    at = putText(view, put(view, at, xml.CONTENT), field.value);
    return put(view, at, xml.CONTROL_END);
  }
  at = putText(view, put(view, at, xml.DATA), field.tag);
  at = putText(view, put(view, at, xml.IND1), field.ind1);
  at = putText(view, put(view, at, xml.IND2), field.ind2);
  let opening = xml.FIRST_SUBFIELD;
  for (const { code, value } of field.subfields) {
    at = putText(view, put(view, at, opening), code);
    at = putText(view, put(view, at, xml.CONTENT), value);
    opening = xml.NEXT_SUBFIELD;
  }
  return put(view, at, field.subfields.length > 0 ? xml.DATA_END : xml.EMPTY_DATA_END);
}

export function writeXml({ leader, fields }: MarcRecord, sink: ByteSink): void {
  const most = fields.reduce(
    (sum, field) => sum + mostBytes(field),
    MOST_MARKUP + LONGEST_ENTITY * leader.length,
  );
  sink.reserve(most);
  const { view } = sink;
  let at = put(view, putText(view, put(view, sink.length, xml.RECORD), leader), xml.LEADER_END);
  for (const field of fields) at = putField(view, at, field);
  sink.length = put(view, at, xml.RECORD_END);
}

/** One indented record that stands on its own, for the preview. */
export function xmlText(record: MarcRecord): string {
  const sink = new ByteSink();
  writeXml(record, sink);
  return decodeUtf8(sink.drain()).replace('<record>', `<record xmlns="${NAMESPACE}">`).trimEnd();
}
