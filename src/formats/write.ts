import type { Finding, MarcRecord } from '../record/index.ts';
import { defineMessages, withoutSystemFields } from '../record/index.ts';
import { ByteSink } from './bytes.ts';
import { checkCharacters } from './characters.ts';
import { declareUnicode } from './charsets/declaration.ts';
import type { Format } from './entry.ts';
import { hasControlFieldsFirst, hasLetterTags } from './iso2709/layout.ts';
import { checkLengths } from './iso2709/lengths.ts';
import { PlainEntry } from './iso2709/plain-entries.ts';
import { parseVerbatim } from './iso2709/fields.ts';
import { checkShape } from './iso2709/shape.ts';
import type { VerbatimSource } from './iso2709/shared-fields.ts';
import { writeIso2709 } from './iso2709/write.ts';
import { recordJson } from './json/write.ts';
import { NO_FINDINGS, error } from './report.ts';
import { formatText } from './text/index.ts';
import { RepackedEntry } from './xml/repacked-entry.ts';
import { checkSchema } from './xml/schema.ts';
import { transcribeXml } from './xml/transcribe.ts';
import { XML_FOOTER, XML_HEADER, writeXml } from './xml/write.ts';

const messages = defineMessages({
  notWritten: {
    en: 'The record could not be read, so it was not written.',
    cs: 'Záznam se nepodařilo načíst, a proto nebyl zapsán.',
  },
});

/**
 * A record to write; a RecordEntry can be passed as it is. Give `verbatim` and `bytes` only for an unchanged
 * record.
 */
export interface WriteItem {
  readonly record: MarcRecord | undefined;
  readonly verbatim?: boolean;
  readonly bytes?: Uint8Array;
  /** For a changed record: its unchanged fields are then copied rather than encoded. */
  readonly source?: VerbatimSource;
}

export interface WriteResult {
  readonly written: boolean;
  readonly findings: readonly Finding[];
}

export interface WriteOptions {
  readonly dropSystemFields?: boolean;
}

export interface RecordWriter {
  /** If the format cannot hold the record, nothing is written, and the errors name the field and what to do. */
  write(item: WriteItem): WriteResult;
  /** The output since the last flush, which the caller may keep. */
  flush(): Uint8Array;
  /** The rest of the output. */
  finish(): Uint8Array;
}

const WRITTEN: WriteResult = { written: true, findings: NO_FINDINGS };

function obstacles(record: MarcRecord, format: 'mrc' | 'xml' | 'json'): Finding[] {
  if (format === 'json') return [];
  const characters = checkCharacters(record, format);
  return format === 'xml' ? characters : [...checkShape(record), ...characters, ...checkLengths(record)];
}

function isTextFormat(format: Format): format is 'mrk' | 'aleph' | 'line' {
  return format !== 'mrc' && format !== 'xml' && format !== 'json';
}

/** What writing the record would report; an error among the findings means that it would be refused. */
export function checkWritable(given: MarcRecord, format: Format): Finding[] {
  const { record, findings } = declareUnicode(given);
  const found = isTextFormat(format) ? formatText(record, format, 1).findings : obstacles(record, format);
  return found.some(({ severity }) => severity === 'error') ? found : [...findings, ...found];
}

/** A writer of UTF-8, whose records say that they are in Unicode. */
export function createWriter(format: Format, { dropSystemFields = false }: WriteOptions = {}): RecordWriter {
  const sink = new ByteSink();
  let count = 0;
  if (format === 'xml') sink.text(XML_HEADER);

  function writeRecord(given: MarcRecord, source?: VerbatimSource): WriteResult {
    const { record, findings } = declareUnicode(dropSystemFields ? withoutSystemFields(given) : given);
    if (isTextFormat(format)) {
      const { text, findings: found } = formatText(record, format, count + 1);
      if (text === undefined) return { written: false, findings: found };
      sink.text(text);
      count++;
      return { written: true, findings: [...findings, ...found] };
    }
    const start = sink.length;
    const errors =
      format === 'mrc' && writeIso2709(record, sink, source) ? NO_FINDINGS : obstacles(record, format);
    if (errors.length > 0) {
      sink.length = start;
      return { written: false, findings: errors };
    }
    if (format === 'xml') writeXml(record, sink);
    else if (format === 'json') sink.text(recordJson(record));
    return { written: true, findings: format === 'xml' ? [...findings, ...checkSchema(record)] : findings };
  }

  return {
    write(item) {
      const isRepacked = format === 'mrc' && item instanceof RepackedEntry;
      const bytes = item.verbatim ? item.bytes : isRepacked ? item.iso2709 : undefined;
      if (bytes && !(dropSystemFields && hasLetterTags(bytes))) {
        if (format === 'mrc') {
          sink.append(bytes);
          return WRITTEN;
        }
        if (format === 'xml' && item instanceof PlainEntry) {
          transcribeXml(bytes, sink);
          return hasControlFieldsFirst(bytes)
            ? WRITTEN
            : { written: true, findings: checkSchema(item.record) };
        }
      }
      const record = item.record ?? (bytes && parseVerbatim(bytes));
      return record
        ? writeRecord(record, item.source)
        : { written: false, findings: [error('not-written', messages.notWritten())] };
    },
    flush: () => sink.drain(),
    finish() {
      if (format === 'xml') sink.text(XML_FOOTER);
      return sink.drain();
    },
  };
}
