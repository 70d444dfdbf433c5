import { HeadingCache, PackedAuthorities } from '../authority/index.ts';
import { LIMITS, readBatches } from '../formats/index.ts';
import { InputError, formatMessage } from '../record/index.ts';
import { expectOptions } from './arguments.ts';
import type { ReadOptions, Source } from './read.ts';
import { readable, reading } from './read.ts';

/** Authority records held in memory, to be passed to `validate`. */
export interface Authorities {
  /** How many were read. */
  readonly records: number;
}

const caches = new WeakMap<Authorities, HeadingCache>();

export function headingsIn(authorities: Authorities): HeadingCache {
  const cache = caches.get(authorities);
  if (!cache) throw new TypeError('`authorities` takes the awaited result of readAuthorities.');
  return cache;
}

export async function readAuthorities(
  sources: readonly Source[],
  options: ReadOptions,
): Promise<Authorities> {
  if (!(sources instanceof Array)) throw new TypeError('Expected an array of sources.');
  expectOptions(options);
  const packed = new PackedAuthorities();
  let records = 0;
  try {
    for (const source of sources)
      records += await packed.load(
        readBatches(readable(source), { ...reading(options), unpackedBytes: LIMITS.authorityFileBytes }),
      );
  } catch (error) {
    if (error instanceof InputError) error.message = formatMessage(error.reason, options.language ?? 'en');
    throw error;
  }
  const authorities = { records };
  caches.set(authorities, new HeadingCache(packed));
  return authorities;
}
