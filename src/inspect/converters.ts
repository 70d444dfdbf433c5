import type { Conversion, ConvertOptions, Converter } from '../convert/index.ts';
import { fateFindings, loadConverter } from '../convert/index.ts';
import type { Finding, Flavour, MarcRecord } from '../record/index.ts';
import { isUnimarc } from '../record/index.ts';

/** Converts a record of any flavour. Use it alone where nothing is checked, as it loads no rule. */
export class Converters {
  readonly #loaded = new Map<Flavour, Converter>();

  isReady(flavour: Flavour): boolean {
    return !isUnimarc(flavour) || this.#loaded.has(flavour);
  }

  /** Fetches the flavour's crosswalk, which `convert` needs. */
  async prepare(flavour: Flavour): Promise<void> {
    if (isUnimarc(flavour)) this.#loaded.set(flavour, await loadConverter(flavour));
  }

  /** Undefined for a record that is MARC 21 already. */
  convert(record: MarcRecord, flavour: Flavour, options: ConvertOptions): Conversion | undefined {
    if (!isUnimarc(flavour)) return undefined;
    const converter = this.#loaded.get(flavour);
    if (!converter) throw new Error(`The data of ${flavour} is not loaded.`);
    return converter(record, options);
  }
}

/** The findings of a traced conversion, and a notice for each subfield that a standard says to leave out. */
export function conversionReport(conversion: Conversion): Finding[] {
  return [...conversion.findings, ...fateFindings(conversion)];
}
