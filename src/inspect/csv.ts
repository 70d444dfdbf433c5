import type { Label, Language, ReportRow, Severity } from '../record/index.ts';

/** A spreadsheet splits a CSV file at the list separator of its regional settings. */
const SEPARATOR: Label = { cs: ';', en: ',' };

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

/**
 * Quotes alone do not stop a spreadsheet from running `=…` or from reading `020` and `07-10` as a number and
 * a date. A leading apostrophe does, without the file itself holding a formula. A cell that a spreadsheet with
 * the other separator would split off is disarmed in the same way.
 */
function textCell(text: string): string {
  const oneLine = text.replace(/[\x00-\x1f\u2028\u2029]+/g, ' ');
  const disarmed = oneLine.replace(/([;,][\s"]*)(?=[=+@]|-[^\s\d])/g, "$1'");
  const marked = /^\s*[-=+@\d.,(＝＋－＠]/.test(disarmed) ? `'${disarmed}` : disarmed;
  return text === '' ? '' : `"${marked.replaceAll('"', '""')}"`;
}

/** The first line of a report. Its byte order mark tells a spreadsheet that the file is UTF-8. */
export function csvHeader(language: Language): string {
  return `\ufeff${COLUMNS[language].join(SEPARATOR[language])}\r\n`;
}

/** One finding, with its line ending. */
export function csvLine(row: ReportRow, language: Language): string {
  const before = [row.id, SEVERITY_NAMES[row.severity][language], row.rule, row.tag].map(textCell);
  const after = [row.subfield ?? '', row.position ?? '', row.message].map(textCell);
  return `${[row.record, ...before, row.indicator ?? '', ...after].join(SEPARATOR[language])}\r\n`;
}
