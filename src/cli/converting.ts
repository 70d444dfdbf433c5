import type { Conversion, ConvertOptions, Converter, UnimarcFlavour } from '../convert/index.ts';
import { loadConverter } from '../convert/index.ts';
import type { Flavour } from '../record/index.ts';
import { detectFlavour, isUnimarc } from '../record/index.ts';
import type { Change, Changed } from './batch.ts';

export interface ConversionSettings extends ConvertOptions {
  /** Detected for each record unless given. */
  readonly flavour?: Flavour;
}

/** Converts UNIMARC and leaves MARC 21 as it is. `take` sees each conversion before it is written. */
export function converting(
  settings: ConversionSettings,
  take: (conversion: Conversion) => Changed = (conversion) => conversion,
): Change {
  const converters = new Map<UnimarcFlavour, Converter>();
  return function change(record): ReturnType<Change> {
    const flavour = settings.flavour ?? detectFlavour(record);
    if (!isUnimarc(flavour)) return undefined;
    const convert = converters.get(flavour);
    if (convert) return take(convert(record, settings));
    return loadConverter(flavour).then((loaded) => {
      converters.set(flavour, loaded);
      return change(record);
    });
  };
}
