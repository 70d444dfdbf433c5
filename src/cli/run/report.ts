import type { RecordEntry } from '../../formats/index.ts';
import { parseVerbatim } from '../../formats/index.ts';
import type { Finding, Fix, Label, Language, ReportRow, Severity } from '../../record/index.ts';
import { controlNumber, formatMessage, reportRow } from '../../record/index.ts';
import type { Origin } from '../streams/index.ts';
import { printable } from '../streams/index.ts';
import type { Run } from './run.ts';

/** A finding, and for `fix` the fix that was applied. */
export interface ReportedFinding extends Finding {
  readonly applied?: Fix;
}

export interface Row extends ReportRow {
  /** Only when there are several inputs or a zip, as records are numbered within each. */
  readonly file?: string;
  readonly fix?: string;
}

const RECORD: Label = { en: 'record', cs: 'záznam' };
const FIXED: Label = { en: 'fixed', cs: 'opraveno' };
const SEVERITY_NAMES: Record<Severity, Label> = {
  error: { en: 'error', cs: 'chyba' },
  warning: { en: 'warning', cs: 'varování' },
  notice: { en: 'notice', cs: 'upozornění' },
};

/** What a report needs of an entry. A verbatim one may lack `record`, which is then parsed from its bytes. */
export type ReportedEntry = Pick<RecordEntry, 'number' | 'findings' | 'record' | 'verbatim' | 'bytes'>;

export function rowOf(note: ReportedFinding, entry: ReportedEntry, input: Origin, run: Run): Row {
  const { lang } = run.options;
  const { number, verbatim, bytes, record = verbatim && bytes ? parseVerbatim(bytes) : undefined } = entry;
  const row = reportRow(note, number, (record && controlNumber(record)) ?? '', lang);
  const filed = run.inputs.length > 1 || input.isMember ? { file: input.name, ...row } : row;
  return note.applied ? { ...filed, fix: formatMessage(note.applied.label, lang) } : filed;
}

export function jsonLine(row: Row): string {
  return `${JSON.stringify(row)}\n`;
}

/** `record 3 (cnb001) 020 $a: error: The check digit is wrong. [isbn]` */
export function textLine(row: Row, language: Language): string {
  const { file, record, id, tag, indicator, subfield, position, severity, message, rule, fix } = row;
  const part = indicator ? ` ind${indicator}` : subfield === undefined ? '' : ` $${subfield}`;
  const place = (tag && ` ${tag}`) + part + (position === undefined ? '' : `/${position}`);
  const where = `${file === undefined ? '' : `${file}: `}${RECORD[language]} ${record}${id && ` (${id})`}`;
  const kind = fix === undefined ? SEVERITY_NAMES[severity] : FIXED;
  const text = fix === undefined ? message : `${message} → ${fix}`;
  return `${printable(`${where}${place}: ${kind[language]}: ${text} [${rule}]`)}\n`;
}
