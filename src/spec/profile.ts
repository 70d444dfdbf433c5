import type { ProfileData } from './schema.ts';

export interface Profile extends ProfileData {
  readonly name: string;
  /** Czech practice applies: $7 holds the authority number, and 9XX have their national meanings. */
  readonly czech: boolean;
}

export const DEFAULT_PROFILE = 'nkcr';

const files = import.meta.glob<ProfileData>('../../fieldspecs/profiles/*.json', {
  eager: true,
  import: 'default',
});

export const PROFILES: readonly Profile[] = Object.entries(files).map(([path, data]) => ({
  ...data,
  name: path.replace(/^.*\/|\.json$/g, ''),
  czech: data.overlays.includes('czech'),
}));

export function profileNamed(name: string = DEFAULT_PROFILE): Profile {
  const profile = PROFILES.find((candidate) => candidate.name === name);
  if (!profile)
    throw new RangeError(`Unknown profile "${name}": use ${PROFILES.map((p) => p.name).join(', ')}.`);
  return profile;
}
