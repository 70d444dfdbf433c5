import type { Format } from '../crosswalk/rows.ts';
import { edtfDate } from './dates.ts';

/** The rewritings that a row's `format` names. Each leaves a value that it does not recognize as it is. */
export const VALUE_FORMATS: Record<Format, (text: string) => string> = {
  upper: (text) => text.toUpperCase(),
  lower: (text) => text.toLowerCase(),
  date: edtfDate,
  month: (text) => text.slice(0, 6).padEnd(6).replaceAll(' ', '-'),
  duration: (text) => text.padStart(6).replaceAll(' ', '0'),
  // Some catalogues store the brackets that they display around a person's dates.
  lifespan: (text) => text.replace(/^[(<] ?([^()<>]*[^()<> ]) *[)>][.,]?$/, '$1'),
  // MARC 21 generates the label from the subfield code.
  'standard number': (text) => text.replace(/^[, ]*IS[SB]N[ :]*(?=\d)/i, ''),
  // UNIMARC puts a four-letter code of the scheme straight before the number.
  identifier: (text) =>
    text.replace(
      /^(ISNI|VIAF|ISAN|ISRC|ISTC|ISWC) ?(?=\w)/,
      (_, scheme: string) => `(${scheme.toLowerCase()})`,
    ),
};
