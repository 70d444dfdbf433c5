import { PROFILES, profileNamed } from '../spec/index.ts';
import type { Rules } from './crosswalk/rules.ts';
import { compileCrosswalk } from './crosswalk/compile.ts';
import type { Converter } from './conversion.ts';
import { convertRecord } from './converter.ts';
import type { UnimarcFlavour } from './crosswalk/rows.ts';
import { loadCrosswalk } from './crosswalk/files.ts';
import { loadTerms } from './handlers/content-type.ts';
import { HANDLERS } from './handlers/index.ts';

async function makeConverter(flavour: UnimarcFlavour): Promise<Converter> {
  const [terms, crosswalks] = await Promise.all([
    loadTerms(),
    Promise.all(PROFILES.map(({ overlays }) => loadCrosswalk(flavour, overlays))),
  ]);
  const compiled = new Map<string | undefined, Rules>();
  const rulesFor = (name: string | undefined): Rules => {
    const profile = profileNamed(name);
    const rules = compileCrosswalk(
      crosswalks[PROFILES.indexOf(profile)] ?? {},
      profile.czech,
      terms,
      HANDLERS,
    );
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
    // A failed download is not remembered, so that the next call tries again.
    converter.catch(() => converters.delete(flavour));
  }
  return converter;
}
