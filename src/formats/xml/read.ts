import { InputError, defineMessages } from '../../record/index.ts';
import type { RecordAssembly } from '../parsing/assemble.ts';
import type { ParsedRecord, TextParser } from '../entry.ts';
import { LIMITS } from '../limits.ts';
import { excerpt, unreadableText, warning } from '../report.ts';
import type { Segmenting } from '../parsing/segments.ts';
import { SegmentParser, countLines } from '../parsing/segments.ts';
import { ElementReader } from './elements.ts';
import { Envelope } from './envelope.ts';
import { PlainRecords } from './plain.ts';
import { escapeStraySigns } from './stray.ts';

const messages = defineMessages({
  noXmlRecord: {
    en: 'The XML holds no MARC record. A <record> with <leader>, <controlfield> and <datafield> was expected; line {line} has {element}.',
    cs: 'XML neobsahuje žádný záznam MARC. Očekával se <record> s prvky <leader>, <controlfield> a <datafield>; na řádku {line} je {element}.',
  },
  serverError: {
    en: 'The XML holds no MARC record, but a server’s error on line {line}: “{text}”.',
    cs: 'XML neobsahuje žádný záznam MARC, ale na řádku {line} chybové hlášení serveru: „{text}“.',
  },
  entities: {
    en: 'The XML declares DTD entities on line {line}, which are never expanded. Remove the declaration and write their text in place.',
    cs: 'XML na řádku {line} deklaruje entity DTD, které se nikdy nerozvíjejí. Odstraňte deklaraci a zapište přímo jejich text.',
  },
  malformed: {
    en: 'The XML of this record is not well formed on line {line}. What could be read was kept; check the fields there.',
    cs: 'XML tohoto záznamu není na řádku {line} správně utvořené. Co šlo přečíst, bylo zachováno; zkontrolujte pole v tom místě.',
  },
  xmlCutOff: {
    en: 'The XML of this record breaks off on line {line}; its end may be lost.',
    cs: 'XML tohoto záznamu je na řádku {line} useknuté; jeho konec může chybět.',
  },
  noElements: {
    en: 'It breaks off before its first field.',
    cs: 'Je useknutý před svým prvním polem.',
  },
});

const RECORD_NAME = String.raw`(?:[\w.-]{1,60}:)?(?:record|oai_marc)`;
const RECORD_START = new RegExp(String.raw`<${RECORD_NAME}[\s>]`, 'gi');
const OPENS_RECORD = new RegExp(`^${RECORD_START.source}`, 'i');
const CLOSES_RECORD = new RegExp(String.raw`</${RECORD_NAME}\s*>$`, 'i');
/** A record's start or end tag, or the start of a stretch in which such a tag is only text. */
const LANDMARK = new RegExp(
  String.raw`<(?:${RECORD_NAME}[\s>]|/${RECORD_NAME}\s{0,99}>|!--|!\[CDATA\[)`,
  'gi',
);
/**
 * A comment or CDATA section that is longer than this, or that runs into the next one, is treated as never
 * closed, so that the records after its start are still read.
 */
const LONGEST_SECTION = 1024 * 1024;
const FIELD_START = /<(?:[\w.-]+:)?(?:control|data|fix|var)field\s/i;
const SERVER_ERROR = /<(?:\w+:)?(?:error|message)\b[^<>]*>([^<]+)/;

/** Segments end at every record tag, of MARC or of an envelope; the envelope itself need not be understood. */
class XmlSegments implements Segmenting {
  readonly recordStart = RECORD_START;
  private readonly reader = new ElementReader();
  private readonly plain = new PlainRecords();
  private readonly envelope = new Envelope();
  private readonly isEscaped: boolean;
  private depth = 0;
  private excuse: InputError | undefined;

  constructor(isEscaped: boolean) {
    this.isEscaped = isEscaped;
  }

  get isOpen(): boolean {
    return !this.isEscaped && this.envelope.isOpen;
  }

  readPlain(text: string, start: number): { end: number; record: RecordAssembly } | undefined {
    // A record nests three levels deep: record, field and subfield.
    const record = this.depth + 3 <= LIMITS.xmlDepth ? this.plain.read(text, start) : undefined;
    if (record) this.depth = 0;
    return record && { end: this.plain.end, record };
  }

  findEnd(text: string, start: number, isLast: boolean): number | undefined {
    LANDMARK.lastIndex = start;
    for (let match; (match = LANDMARK.exec(text));) {
      const [landmark] = match;
      if (landmark[1] === '/') return LANDMARK.lastIndex;
      if (landmark[1] !== '!') {
        if (match.index > start) return match.index;
        continue;
      }
      const section = text.slice(LANDMARK.lastIndex, LANDMARK.lastIndex + LONGEST_SECTION);
      const end = (landmark === '<!--' ? /(-->)|<!--/ : /(\]\]>)|<!\[CDATA\[/).exec(section);
      if (end?.[1]) LANDMARK.lastIndex += end.index;
      else if (!end && !isLast && section.length < LONGEST_SECTION) return undefined;
    }
    return undefined;
  }

  parse(segment: string, line: number, isLast: boolean): ParsedRecord[] {
    if (!segment.includes('<')) return [];
    const isOpened = OPENS_RECORD.test(segment);
    const isClosed = CLOSES_RECORD.test(segment.slice(-200));
    this.envelope.read(segment, isOpened, isLast);
    if (!isOpened) this.inspectEnvelope(segment, line);
    let elements = this.reader.read(segment, line, this.depth);
    let { faultLine } = elements;
    const isEnvelope =
      elements.records.length === 0 && (FIELD_START.test(elements.outside) || !FIELD_START.test(segment));
    if (faultLine !== undefined && !isEnvelope) {
      const { text, first } = escapeStraySigns(segment);
      faultLine = Math.min(faultLine, line + countLines(segment.slice(0, first)));
      elements = this.reader.read(text, line, this.depth);
    }
    const { records, outside } = elements;
    if (records.length === 0) {
      this.depth = isClosed ? 0 : elements.depth;
      if (isOpened && !isClosed && isLast) return [unreadableText(messages.noElements(), line, segment)];
      if (isOpened && !isClosed) this.inspectEnvelope(segment, line);
      return this.isEscaped || !FIELD_START.test(outside) ? [] : readEscaped(outside, line);
    }
    this.depth = 0;
    if (isOpened && !isClosed) {
      const message = messages.xmlCutOff({ line: line + countLines(segment.trimEnd()) });
      records.at(-1)?.findings.push(warning('record-cut-off', message));
    } else if (faultLine !== undefined && (isOpened || isClosed)) {
      records[0]?.findings.push(warning('xml-malformed', messages.malformed({ line: faultLine })));
    }
    return records.map((record) => record.finish(line, segment));
  }

  /**
   * Refuses entity declarations, and remembers what the error should say if the input turns out to hold no
   * record.
   */
  private inspectEnvelope(segment: string, line: number): void {
    const lineAt = (at: number): number => line + countLines(segment.slice(0, at));
    const entity = segment.indexOf('<!ENTITY');
    if (entity >= 0) throw new InputError(messages.entities({ line: lineAt(entity) }));
    if (this.excuse) return;
    const error = SERVER_ERROR.exec(segment);
    const root = /<[\w:.-]{1,60}/.exec(segment);
    if (error) {
      this.excuse = new InputError(
        messages.serverError({ line: lineAt(error.index), text: excerpt(error[1] ?? '') }),
      );
    } else if (root) {
      this.excuse = new InputError(
        messages.noXmlRecord({ line: lineAt(root.index), element: `${root[0]}>` }),
      );
    }
  }

  refuse(): never {
    throw this.excuse ?? new InputError(messages.noXmlRecord({ line: 1, element: '<record>' }));
  }
}

/** SRU's string packing: the records are the text of an element. */
function readEscaped(text: string, line: number): ParsedRecord[] {
  const parser = new SegmentParser(new XmlSegments(true));
  return [...parser.push(text), ...parser.end()].map((record) => ({ ...record, line }));
}

export function createXmlParser(): TextParser {
  return new SegmentParser(new XmlSegments(false));
}
