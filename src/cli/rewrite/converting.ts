import type { Conversion, ConvertOptions } from '../../convert/index.ts';
import type { Format, WriteOptions } from '../../formats/index.ts';
import { Converters } from '../../inspect/index.ts';
import type { Flavour } from '../../record/index.ts';
import { detectFlavour } from '../../record/index.ts';
import type { Change, Changed } from './rewrite-batch.ts';

export interface ConversionSettings extends ConvertOptions {
  /** Detected for each record unless given. */
  readonly flavour?: Flavour;
}

/** What the second thread needs to convert and write records. */
export interface ConversionJob {
  readonly conversion: ConversionSettings;
  readonly format: Format;
  readonly writing: WriteOptions;
}

/** Converts UNIMARC and leaves MARC 21 as it is. `take` sees each conversion before it is written. */
export function converting(
  settings: ConversionSettings,
  take: (conversion: Conversion) => Changed = (conversion) => conversion,
): Change {
  const converters = new Converters();
  return function change(record): ReturnType<Change> {
    const flavour = settings.flavour ?? detectFlavour(record);
    if (!converters.isReady(flavour)) return converters.prepare(flavour).then(() => change(record));
    const conversion = converters.convert(record, flavour, settings);
    return conversion && take(conversion);
  };
}
