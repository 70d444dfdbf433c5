import { BYTE_ORDER_MARK, CSV_SEPARATOR, csvCell } from '../formats/index.ts';
import type { Label, Language, ReportRow, Severity } from '../record/index.ts';

const COLUMNS: Record<Language, readonly string[]> = {
  cs: [
    'Záznam',
    'Identifikátor',
    'Závažnost',
    'Pravidlo',
    'Pole',
    'Indikátor',
    'Podpole',
    'Pozice',
    'Zpráva',
  ],
  en: ['Record', 'Identifier', 'Severity', 'Rule', 'Tag', 'Indicator', 'Subfield', 'Position', 'Message'],
};

const SEVERITY_NAMES: Record<Severity, Label> = {
  error: { cs: 'chyba', en: 'error' },
  warning: { cs: 'varování', en: 'warning' },
  notice: { cs: 'upozornění', en: 'notice' },
};

/** The first line of a report. */
export function csvHeader(language: Language): string {
  return `${BYTE_ORDER_MARK}${COLUMNS[language].join(CSV_SEPARATOR[language])}\r\n`;
}

/** One finding, with its line ending. */
export function csvLine(row: ReportRow, language: Language): string {
  const before = [row.id, SEVERITY_NAMES[row.severity][language], row.rule, row.tag].map(csvCell);
  const after = [row.subfield ?? '', row.position ?? '', row.message].map(csvCell);
  return `${[row.record, ...before, row.indicator ?? '', ...after].join(CSV_SEPARATOR[language])}\r\n`;
}
