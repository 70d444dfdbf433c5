import type { HeadingCache } from '../authority/index.ts';
import { withHeadings } from '../authority/index.ts';
import type { Finding, Flavour, MarcRecord } from '../record/index.ts';
import { detectFlavour } from '../record/index.ts';
import type { Specification } from '../spec/index.ts';
import type { CheckSubject } from './check.ts';
import { checkRecords } from './check.ts';
import type { CheckSettings } from './settings.ts';
import { Specifications } from './specifications.ts';

export interface ReadRecord {
  readonly record: MarcRecord;
  /** It was read from sound ISO 2709, so it can be written so again. */
  readonly verbatim?: boolean;
  readonly bytes?: Uint8Array;
}

/** Lists the findings of a file's records as they are read. Each is taken in its own format, unconverted. */
export class FileCheck {
  readonly #settings: CheckSettings;
  readonly #specifications: Specifications;
  readonly #loaded = new Map<Flavour, Specification>();
  readonly #headings: HeadingCache | undefined;

  constructor(settings: CheckSettings, headings?: HeadingCache) {
    this.#headings = headings;
    this.#settings = settings;
    this.#specifications = new Specifications(settings);
  }

  /** Each record's own findings, without fixes. Its flavour is detected unless one is given. */
  async check(records: readonly ReadRecord[], given?: Flavour): Promise<Finding[][]> {
    const subjects: CheckSubject[] = [];
    for (const { record, verbatim, bytes } of records) {
      const flavour = given ?? detectFlavour(record);
      const specification = this.#loaded.get(flavour) ?? (await this.#load(flavour));
      const writing = verbatim ? 'none' : 'obstacles';
      subjects.push({ record, specification, fixes: false, writing, bytes: verbatim ? bytes : undefined });
    }
    const options = { disabled: this.#settings.disabledRules, headings: this.#headings };
    return withHeadings(this.#headings, () => checkRecords(subjects, options));
  }

  async #load(flavour: Flavour): Promise<Specification> {
    const specification = await this.#specifications.load(flavour);
    this.#loaded.set(flavour, specification);
    return specification;
  }
}
