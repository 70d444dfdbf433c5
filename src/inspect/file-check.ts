import type { HeadingCache } from '../authority/index.ts';
import { withHeadings } from '../authority/index.ts';
import type { RecordEntry } from '../formats/index.ts';
import type { Finding, Flavour } from '../record/index.ts';
import { detectFlavour } from '../record/index.ts';
import { checkRecord, withoutDisabled } from './check.ts';
import type { CheckSettings } from './settings.ts';
import { SharedNumbers } from './shared-numbers.ts';
import { Specifications } from './specifications.ts';

/** Checks files as they are read, in flat memory. Each record is taken in its own format, unconverted. */
export class FileCheck {
  readonly #settings: CheckSettings;
  readonly #specifications: Specifications;
  readonly #headings: HeadingCache | undefined;
  #numbers: SharedNumbers;

  constructor(settings: CheckSettings, headings?: HeadingCache) {
    this.#headings = headings;
    this.#settings = settings;
    this.#specifications = new Specifications(settings);
    this.#numbers = new SharedNumbers(settings);
  }

  /** Forgets the numbers seen so far, since only records of one file are compared. */
  startFile(): void {
    this.#numbers = new SharedNumbers(this.#settings);
  }

  /** The reader's findings, the record's own, and the numbers that it shares. `flavour` overrides detection. */
  async check(entry: RecordEntry, flavour?: Flavour): Promise<Finding[]> {
    const { record, number, findings, verbatim } = entry;
    const { disabledRules } = this.#settings;
    if (!record) return withoutDisabled([...findings], disabledRules);
    const specification = await this.#specifications.load(flavour ?? detectFlavour(record));
    // A verbatim record was read from sound ISO 2709, so it can be written so again.
    const options = { writing: verbatim ? 'none' : 'obstacles', headings: this.#headings } as const;
    const own = await withHeadings(this.#headings, () => checkRecord(record, specification, options));
    return withoutDisabled(findings.concat(own, this.#numbers.check(record, number)), disabledRules);
  }
}
