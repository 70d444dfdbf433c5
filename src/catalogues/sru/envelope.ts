import { SaxesParser } from 'saxes';
import { InputError } from '../../record/index.ts';
import { messages } from './messages.ts';

export interface Diagnostic {
  uri: string;
  details: string;
  message: string;
}

export interface Envelope {
  readonly total: number | undefined;
  /** The XML of each record, or of the diagnostic that stands in for it. */
  readonly records: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

const RECORD_DATA = /<((?:[\w.-]{1,40}:)?recordData)(?:\s[^<>]*)?(?<!\/)>/g;

/** Calls back at the end of each element, with its local name and text. Gives the name of the root. */
function walk(xml: string, visit: (name: string, text: string) => void): string | undefined {
  const parser = new SaxesParser();
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let root: string | undefined;
  let text = '';
  parser.on('opentag', ({ name }) => {
    root ??= local(name);
    text = '';
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', ({ name }) => visit(local(name), text.trim()));
  parser.on('error', () => {
    const isCut = root === 'searchRetrieveResponse' && !/searchRetrieveResponse>\s*$/.test(xml.slice(-200));
    throw new InputError(isCut ? messages.cutOff() : messages.garbage());
  });
  parser.write(xml.trim()).close();
  return root;
}

export function diagnosticsIn(xml: string): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  let next: Diagnostic = { uri: '', details: '', message: '' };
  walk(xml, (name, text) => {
    if (name === 'uri' || name === 'details' || name === 'message') next[name] = text;
    if (name !== 'diagnostic') return;
    diagnostics.push(next);
    next = { uri: '', details: '', message: '' };
  });
  return diagnostics;
}

/** The XML of a record, whether it is embedded or packed as a string. */
export function unpacked(data: string): string {
  if (/^<(?!!\[CDATA\[)/.test(data)) return data;
  let xml = '';
  walk(`<data>${data}</data>`, (_, text) => (xml = text));
  return xml;
}

/**
 * The records are cut out before the rest is parsed. They go to the ordinary reader, which mends what a strict
 * parser would refuse, so that one damaged record does not cost the whole reply.
 */
export function readEnvelope(xml: string): Envelope {
  const records: string[] = [];
  let rest = '';
  let from = 0;
  for (const { 0: tag, 1: name, index } of xml.matchAll(RECORD_DATA)) {
    if (index < from) continue;
    const start = index + tag.length;
    const end = xml.indexOf(`</${name}`, start);
    if (end < 0) break;
    records.push(xml.slice(start, end).trim());
    rest += `${xml.slice(from, start)}${records.length - 1}`;
    from = end;
  }
  rest += xml.slice(from);
  const ordered: string[] = [];
  let total: number | undefined;
  const root = walk(rest, (name, text) => {
    if (name === 'numberOfRecords' && /^\d{1,15}$/.test(text)) total ??= Number(text);
    // An empty element is a hit too, and keeps its place.
    if (name === 'recordData') ordered.push((text && records[Number(text)]) || '');
  });
  const diagnostics = diagnosticsIn(rest);
  if (diagnostics.length === 0 && (root !== 'searchRetrieveResponse' || total === undefined))
    throw new InputError(messages.garbage());
  return { total, records: ordered, diagnostics };
}
