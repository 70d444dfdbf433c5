import { PROFILES, profileNamed } from '../spec/index.ts';
import type { Rules } from './compile.ts';
import { compileCrosswalk } from './compile.ts';
import type { Converter } from './conversion.ts';
import { convertRecord } from './converter.ts';
import type { Crosswalk, UnimarcFlavour } from './crosswalk.ts';
import { loadTerms } from './handlers/content-type.ts';

const ROOT = '../../fieldspecs/crosswalk';
const files = import.meta.glob<Crosswalk>('../../fieldspecs/crosswalk/*/*.json', { import: 'default' });

/** A later file replaces the rows of a tag as a whole, and adds to sets and code tables. */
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

/** The rows for a flavour: those of both flavours, its own, and those of a profile's overlays. */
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
  return (await Promise.all(chosen.map(([, load]) => load()))).reduce(overlay, {});
}

async function makeConverter(flavour: UnimarcFlavour): Promise<Converter> {
  const [terms, crosswalks] = await Promise.all([
    loadTerms(),
    Promise.all(PROFILES.map(({ overlays }) => loadCrosswalk(flavour, overlays))),
  ]);
  const compiled = new Map<string | undefined, Rules>();
  const rulesFor = (name: string | undefined): Rules => {
    const profile = profileNamed(name);
    const rules = compileCrosswalk(crosswalks[PROFILES.indexOf(profile)] ?? {}, profile.czech, terms);
    compiled.set(name, rules);
    return rules;
  };
  return (record, options = {}) =>
    convertRecord(record, compiled.get(options.profile) ?? rulesFor(options.profile), options);
}

const converters = new Map<UnimarcFlavour, Promise<Converter>>();

export function loadConverter(flavour: UnimarcFlavour): Promise<Converter> {
  let converter = converters.get(flavour);
  if (!converter) {
    converter = makeConverter(flavour);
    converters.set(flavour, converter);
    // A fetch that failed may succeed later.
    converter.catch(() => converters.delete(flavour));
  }
  return converter;
}
