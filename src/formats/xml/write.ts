import type { MarcRecord } from '../../record/index.ts';

const NAMESPACE = 'http://www.loc.gov/MARC21/slim';

export const XML_HEADER = `<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="${NAMESPACE}">\n`;
export const XML_FOOTER = '</collection>\n';

/** An XML parser would turn a literal carriage return into a line feed, and any of the three in an attribute into a blank. */
export const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

const SPECIAL = /[&<>"\0-\x1f]/;
const SPECIALS = new RegExp(SPECIAL, 'g');

/** A control character, which only the preview lets through, is shown as its Unicode picture. */
function escape(text: string): string {
  if (!SPECIAL.test(text)) return text;
  return text.replace(SPECIALS, (sign) => ESCAPES[sign] ?? String.fromCharCode(0x2400 + sign.charCodeAt(0)));
}

export function recordXml({ leader, fields }: MarcRecord, attributes = ''): string {
  let text = `<record${attributes}>\n  <leader>${escape(leader)}</leader>\n`;
  for (const field of fields) {
    const tag = escape(field.tag);
    if (field.kind === 'control') {
      text += `  <controlfield tag="${tag}">${escape(field.value)}</controlfield>\n`;
      continue;
    }
    text += `  <datafield tag="${tag}" ind1="${escape(field.ind1)}" ind2="${escape(field.ind2)}">\n`;
    for (const { code, value } of field.subfields) {
      text += `    <subfield code="${escape(code)}">${escape(value)}</subfield>\n`;
    }
    text += '  </datafield>\n';
  }
  return `${text}</record>\n`;
}

/** One indented record that stands on its own, for the preview. */
export function xmlText(record: MarcRecord): string {
  return recordXml(record, ` xmlns="${NAMESPACE}"`).trimEnd();
}
