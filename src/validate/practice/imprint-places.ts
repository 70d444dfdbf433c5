import table from '../../../fieldspecs/rules/towns.json';
import type { Review } from '../authoring/index.ts';
import { publicationStatements } from './description.ts';

const TOWNS = new Map(
  Object.entries(table.towns).flatMap(([code, names]) =>
    names.split('|').map((name) => [name.toLowerCase(), code] as const),
  ),
);
const PREPOSITION = new RegExp(`^(${table.prepositions}) `);

function countryOf(town: string): string | undefined {
  const name = town.toLowerCase();
  return (
    TOWNS.get(name) ??
    TOWNS.get(
      town
        .normalize()
        .toLowerCase()
        .replace(PREPOSITION, '')
        .replace(/ \d\d?$/, ''),
    )
  );
}

/** Each place of publication, with its MARC country code if the town is well known. */
export function countriesOfImprint(review: Review): { town: string; code: string | undefined }[] {
  const places = [];
  for (const { field } of publicationStatements(review)) {
    for (const { code, value } of field.subfields) {
      if (code !== 'a') continue;
      const text = value.replace(/[[\]?]/g, '');
      for (const place of text.includes(';') ? text.split(';') : [text]) {
        const town = place.trim().replace(/ ?[:,.]$/, '');
        if (town !== '') places.push({ town, code: countryOf(town) });
      }
    }
  }
  return places;
}
