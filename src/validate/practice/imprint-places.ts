import table from '../../../fieldspecs/rules/towns.json';
import type { Review } from '../authoring/index.ts';
import { publicationStatements } from './description.ts';

const TOWNS = new Map(
  Object.entries(table.towns).flatMap(([code, names]) =>
    names.split('|').map((name) => [name.toLowerCase(), code] as const),
  ),
);
const PREPOSITION = new RegExp(`^(${table.prepositions}) `);

/** Each place of publication, with its MARC country code if the town is well known. */
export function countriesOfImprint(review: Review): { town: string; code: string | undefined }[] {
  return publicationStatements(review)
    .flatMap(({ field }) => field.subfields.filter(({ code }) => code === 'a'))
    .flatMap(({ value }) => value.replace(/[[\]?]/g, '').split(';'))
    .map((place) => place.trim().replace(/ ?[:,.]$/, ''))
    .filter((town) => town !== '')
    .map((town) => {
      const name = town
        .normalize()
        .toLowerCase()
        .replace(PREPOSITION, '')
        .replace(/ \d\d?$/, '');
      return { town, code: TOWNS.get(name) };
    });
}
