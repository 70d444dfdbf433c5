import type { HeadingCache } from '../authority/index.ts';
import { withHeadings } from '../authority/index.ts';
import type { Finding, Flavour, MarcRecord } from '../record/index.ts';
import { detectFlavour } from '../record/index.ts';
import type { Specification } from '../spec/index.ts';
import { checkRecord } from './check.ts';
import type { CheckSettings } from './settings.ts';
import { Specifications } from './specifications.ts';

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

  /** The record's own findings, without fixes. It is a promise only when data must be loaded first. */
  check(
    record: MarcRecord,
    verbatim: boolean,
    flavour = detectFlavour(record),
  ): Finding[] | Promise<Finding[]> {
    const specification = this.#loaded.get(flavour);
    if (!specification) {
      return this.#specifications.load(flavour).then((loaded) => {
        this.#loaded.set(flavour, loaded);
        return this.check(record, verbatim, flavour);
      });
    }
    const options = {
      disabled: this.#settings.disabledRules,
      // A verbatim record was read from sound ISO 2709, so it can be written so again.
      writing: verbatim ? 'none' : 'obstacles',
      headings: this.#headings,
      fixes: false,
    } as const;
    return withHeadings(this.#headings, () => checkRecord(record, specification, options));
  }
}
