import type { Message, Subfield } from '../../record/index.ts';
import { InputError, defineMessages } from '../../record/index.ts';
import { RecordAssembly } from '../parsing/assemble.ts';
import type { ParsedRecord, TextParser } from '../entry.ts';
import { excerpt, notice, unreadableText } from '../report.ts';
import type { Segmenting } from '../parsing/segments.ts';
import { SegmentParser, countLines } from '../parsing/segments.ts';

const messages = defineMessages({
  noJsonRecord: {
    en: 'No MARC-in-JSON record was found. An object with “leader” and “fields” was expected on line 1.',
    cs: 'Nebyl nalezen žádný záznam MARC-in-JSON. Na řádku 1 se očekával objekt s klíči „leader“ a „fields“.',
  },
  invalidJson: {
    en: 'It is not valid JSON: it is cut off, or a quote, comma or bracket is wrong.',
    cs: 'Není to platný JSON: je useknutý, nebo v něm nesouhlasí uvozovka, čárka či závorka.',
  },
  jsonSlips: {
    en: 'The JSON had a line break or a control character inside a string, or a comma before a bracket; it was read all the same.',
    cs: 'JSON obsahoval zalomení řádku či řídicí znak uvnitř řetězce nebo čárku před závorkou; přesto byl načten.',
  },
  nullValue: {
    en: 'Field {tag} had “null” for a value; it was read as empty.',
    cs: 'Pole {tag} mělo místo hodnoty „null“; hodnota byla načtena jako prázdná.',
  },
  notRecord: {
    en: 'MARC-in-JSON needs a “leader” that is text and a list of “fields”.',
    cs: 'MARC-in-JSON vyžaduje text v klíči „leader“ a seznam polí v klíči „fields“.',
  },
  notField: {
    en: 'Item {number} of its “fields” is not a MARC-in-JSON field: {text}',
    cs: 'Položka {number} v seznamu „fields“ není pole MARC-in-JSON: {text}',
  },
});

// This cannot match inside a string, where the quotes would be escaped, so it finds the next record even
// after a broken one.
const RECORD_START = /\{\s{0,200}"(?:leader|fields)"\s{0,20}:/g;
const STARTS_RECORD = new RegExp(RECORD_START.source, 'y');
const MARC_KEY = /"(?:leader|fields|subfields)"\s*:/;

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Some exporters write an all-digit value as a number. */
function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : Number.isSafeInteger(value) ? String(value) : undefined;
}

/** A `null` becomes an empty value. */
function valueOf(content: unknown, tag: string, assembly: RecordAssembly): string | undefined {
  if (content !== null) return textOf(content);
  const location = { tag, field: assembly.fields.length };
  assembly.findings.push(notice('json-malformed', messages.nullValue({ tag }), location));
  return '';
}

function subfieldsOf(items: unknown, tag: string, assembly: RecordAssembly): Subfield[] | undefined {
  if (!Array.isArray(items)) return undefined;
  const subfields: Subfield[] = [];
  for (const item of items) {
    if (!isObject(item)) return undefined;
    for (const code in item) {
      const value = valueOf(item[code], tag, assembly);
      if (value === undefined) return undefined;
      subfields.push({ code, value });
    }
  }
  return subfields;
}

function addField(assembly: RecordAssembly, item: unknown): boolean {
  if (!isObject(item)) return false;
  for (const [tag, content] of Object.entries(item)) {
    const value = valueOf(content, tag, assembly);
    if (value !== undefined) assembly.addControl(tag, value);
    else {
      const subfields = isObject(content) && subfieldsOf(content.subfields, tag, assembly);
      if (!subfields) return false;
      assembly.addData(tag, textOf(content.ind1), textOf(content.ind2), subfields);
    }
  }
  return true;
}

/** Undefined for what is not JSON. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * Repairs two common mistakes in hand-written JSON: a trailing comma, and a raw control character in a
 * string.
 */
function withoutSlips(text: string): string {
  return text.replace(/"[^"\\]*(?:\\[^][^"\\]*)*(?:"|\\?$)|,(?=\s{0,200}[\]}])/g, (match) =>
    match === ',' ? '' : match.replace(/[\0-\x1f]/g, (control) => JSON.stringify(control).slice(1, -1)),
  );
}

function parseObject(text: string): RecordAssembly | Message {
  const strict = parseJson(text);
  const data = strict ?? parseJson(withoutSlips(text));
  if (data === undefined) return messages.invalidJson();
  if (!isObject(data) || !Array.isArray(data.fields)) return messages.notRecord();
  const assembly = new RecordAssembly();
  assembly.leader = textOf(data.leader ?? '');
  if (assembly.leader === undefined) return messages.notRecord();
  assembly.leader ||= undefined;
  if (strict === undefined) assembly.findings.push(notice('json-malformed', messages.jsonSlips()));
  const wrong = data.fields.findIndex((item) => !addField(assembly, item));
  if (wrong < 0) return assembly;
  return messages.notField({ number: wrong + 1, text: excerpt(sketch(data.fields[wrong])) });
}

/** Only the top of a value is shown, however deep it is nested. */
function sketch(value: unknown): string {
  return JSON.stringify(value, (key, part: unknown) => (key !== '' && typeof part === 'object' ? '…' : part));
}

/** Segments are the top-level objects, whether they stand alone, in an array, a line each or inside a wrapper. */
class JsonSegments implements Segmenting {
  readonly recordStart = RECORD_START;
  private hasRecord = false;
  private isWrapped = false;
  /** How many brackets are open around the records. */
  private depth = 0;
  private inString = false;

  get isOpen(): boolean {
    return this.depth > 0;
  }

  /** Follows the brackets in text that is no record. A segment may end inside a string. */
  private countBrackets(segment: string): void {
    for (let at = 0; at < segment.length; at++) {
      const sign = segment[at];
      if (sign === '"') this.inString = !this.inString;
      else if (this.inString) at += Number(sign === '\\');
      else if (sign === '[' || sign === '{') this.depth++;
      else if ((sign === ']' || sign === '}') && this.depth > 0) this.depth--;
    }
  }

  findEnd(text: string, start: number): number | undefined {
    if (text[start] !== '{') {
      // Text between objects is a segment of its own. If it has MARC keys, it is a record that lost its
      // opening brace, and the segment runs to the start of the next record.
      const next = text.indexOf('{', start);
      if (next < 0 || !MARC_KEY.test(text.slice(start, next))) return next < 0 ? undefined : next;
      RECORD_START.lastIndex = next;
      return RECORD_START.exec(text)?.index;
    }
    let depth = 1;
    let inString = false;
    for (let at = start + 1; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit === 0x22) inString = !inString;
      else if (unit === 0x5c && text[at + 1] !== '{') at++;
      else if (unit === 0x7d && !inString && --depth === 0) return at + 1;
      else if (unit === 0x7b) {
        STARTS_RECORD.lastIndex = at;
        if (STARTS_RECORD.test(text)) return at;
        if (!inString) depth++;
      }
    }
    return undefined;
  }

  parse(segment: string, line: number): ParsedRecord[] {
    const hasKey = MARC_KEY.test(segment);
    if (hasKey) this.inString = false;
    else this.countBrackets(segment);
    const isObjectText = segment.startsWith('{');
    // A segment that ends in `:` or `[` is the start of an object that wraps the records. If there is no such
    // wrapper, any other object among the records is reported as a faulty record.
    this.isWrapped ||= !hasKey && isObjectText && /[:[]$/.test(segment.trimEnd());
    if (!hasKey && (this.isWrapped || !this.hasRecord || !isObjectText)) return [];
    this.hasRecord = true;
    const parsed = parseObject(segment);
    if (parsed instanceof RecordAssembly) return [parsed.finish(line, segment)];
    return [unreadableText(parsed, line + countLines(/^[\s,]*/.exec(segment)?.[0] ?? ''), segment)];
  }

  refuse(): never {
    throw new InputError(messages.noJsonRecord());
  }
}

export function createJsonParser(): TextParser {
  return new SegmentParser(new JsonSegments());
}
