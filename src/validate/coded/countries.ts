import crosswalk from '../../../fieldspecs/crosswalk/shared/countries.json';
import type { ValueSpec } from '../../spec/index.ts';
import { judge } from './verdicts.ts';

const ISO_AND_MARC = Object.entries(crosswalk.codes.country);

/**
 * The codes that a faulty country code may stand for, the likeliest first; undefined for any other list.
 * MARC and ISO 3166 give the same letters to different countries (`at` is Australia, `AT` Austria), so a
 * change of case is `sure` only where the code cannot be the other list's name for another country.
 */
export function countriesMeant(
  bound: ValueSpec,
  text: string,
): { codes: string[]; sure: boolean } | undefined {
  const name = bound.list?.name;
  if (name !== 'marc-countries' && name !== 'iso-countries') return undefined;
  const isMarc = name === 'marc-countries';
  const [small, capital] = [text.toLowerCase(), text.toUpperCase()];
  const own = isMarc ? small : capital;
  const translated = ISO_AND_MARC.flatMap(([iso, marc]) =>
    isMarc ? (iso === capital ? marc : []) : marc === small ? iso : [],
  );
  const likeliest = text === own || translated.includes(own) ? [own, ...translated] : [...translated, own];
  const codes = [...new Set(likeliest)].filter((code) => judge(bound, code) === 'right');
  // The table lacks withdrawn MARC codes, such as `ge` for East Germany, so its silence clears no ISO code.
  const isClear = text === own || translated.includes(own) || (isMarc && translated.length === 0);
  return { codes, sure: isClear && codes[0] === own };
}
