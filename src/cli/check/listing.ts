import { csvLine } from '../../inspect/index.ts';
import type { Finding, Severity } from '../../record/index.ts';
import { reportRow } from '../../record/index.ts';
import type { Options } from '../arguments/index.ts';
import { jsonLine, textLine } from '../run/index.ts';

export type Wording = Pick<Options, 'json' | 'csv' | 'lang'>;
export type Counts = Record<Severity, number>;

/** Turns findings into the lines that `validate` prints, and counts them. */
export class Listing {
  readonly counts: Counts = { error: 0, warning: 0, notice: 0 };
  readonly #wording: Wording;

  constructor(wording: Wording) {
    this.#wording = wording;
  }

  /** `file` is given only when records must be told apart by it. */
  lines(findings: readonly Finding[], record: number, id: string, file: string | undefined): string {
    const { json, csv, lang } = this.#wording;
    let lines = '';
    for (const finding of findings) {
      this.counts[finding.severity]++;
      // The columns stay those of the editor's report, so there the file goes with the identifier.
      const row = reportRow(finding, record, csv && file !== undefined ? `${file}: ${id}` : id, lang);
      const filed = file === undefined ? row : { file, ...row };
      lines += csv ? csvLine(row, lang) : json ? jsonLine(filed) : textLine(filed, lang);
    }
    return lines;
  }
}
