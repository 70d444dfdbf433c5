import countries from '../../../fieldspecs/crosswalk/shared/countries.json';
import type { Crosswalk, UnimarcFlavour } from './rows.ts';

const ROOT = '../../../fieldspecs/crosswalk';
// The validator needs the countries too, so they are not loaded on demand.
const files = import.meta.glob<Crosswalk>(['../../../fieldspecs/crosswalk/*/*.json', '!**/countries.json'], {
  import: 'default',
});

/** Merges two crosswalk files. The later one replaces all rows of a tag, but adds to sets and code tables. */
function overlay(base: Crosswalk, over: Crosswalk): Crosswalk {
  const extend = <Rows>(
    a: Record<string, Rows> = {},
    b: Record<string, Rows> = {},
  ): Record<string, Rows> => ({
    ...a,
    ...Object.fromEntries(Object.entries(b).map(([name, rows]) => [name, { ...a[name], ...rows }])),
  });
  return {
    ...base,
    ...over,
    codes: extend(base.codes, over.codes),
    sets: extend(base.sets, over.sets),
    embeds: extend(base.embeds, over.embeds),
    coded: { ...base.coded, ...over.coded },
    fields: { ...base.fields, ...over.fields },
  };
}

/**
 * The crosswalk for a flavour, merged from the shared files, the flavour's own and those of the profile's
 * overlays.
 */
export async function loadCrosswalk(
  flavour: UnimarcFlavour,
  overlays: readonly string[],
): Promise<Crosswalk> {
  const prefixes = [
    'shared/',
    `${flavour}/`,
    ...overlays.flatMap((name) => [`${name}/shared.`, `${name}/${flavour}.`]),
  ];
  const chosen = prefixes.flatMap((prefix) =>
    Object.entries(files).filter(([path]) => path.startsWith(`${ROOT}/${prefix}`)),
  );
  return (await Promise.all(chosen.map(([, load]) => load()))).reduce(overlay, countries);
}
