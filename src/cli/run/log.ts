import { defineMessages } from '../../record/index.ts';
import type { Origin, Write } from '../streams/index.ts';
import type { ReportedFinding, ReportedEntry } from './report.ts';
import { jsonLine, rowOf, textLine } from './report.ts';
import type { Run } from './run.ts';

const messages = defineMessages({
  more: { en: 'More of [{rule}]: {count}', cs: 'Ještě {#count} {count|výskyt|výskyty|výskytů} [{rule}]' },
  hint: { en: 'Add --report FILE to list them all.', cs: 'Všechny vypíše volba --report SOUBOR.' },
});

const SHOWN_OF_EACH_RULE = 5;

/**
 * What happened to the records that a command rewrote. A report gets all of it. Standard error gets the
 * reason for every record left out, and of the rest the first few of each rule and then a count.
 */
export class FindingLog {
  readonly #run: Run;
  readonly #report: Write | undefined;
  readonly #counts = new Map<string, number>();
  #reported = '';
  #shown = '';

  constructor(run: Run) {
    this.#run = run;
    this.#report = run.options.report === undefined ? undefined : run.open(run.options.report);
  }

  add(notes: readonly ReportedFinding[], entry: ReportedEntry, input: Origin, isLeftOut: boolean): void {
    const { lang, quiet } = this.#run.options;
    for (const note of notes) {
      const isReason = isLeftOut && note.severity === 'error' && !note.applied;
      const isShown = isReason || (!quiet && !this.#report && this.#count(note.rule) <= SHOWN_OF_EACH_RULE);
      if (!isShown && !this.#report) continue;
      const row = rowOf(note, entry, input, this.#run);
      if (this.#report) this.#reported += jsonLine(row);
      if (isShown) this.#shown += textLine(row, lang);
    }
  }

  async flush(): Promise<void> {
    if (this.#shown) this.#run.terminal.write(this.#shown);
    if (this.#reported) await this.#report?.(this.#reported);
    this.#shown = this.#reported = '';
  }

  sumUp(): void {
    const cut = [...this.#counts].filter(([, count]) => count > SHOWN_OF_EACH_RULE);
    for (const [rule, count] of cut) {
      this.#run.terminal.tell(messages.more({ rule, count: count - SHOWN_OF_EACH_RULE }));
    }
    if (cut.length > 0) this.#run.terminal.tell(messages.hint());
  }

  #count(rule: string): number {
    const count = (this.#counts.get(rule) ?? 0) + 1;
    this.#counts.set(rule, count);
    return count;
  }
}
