// RFC 1952.
import { Checksum, inflated } from './inflate.ts';
import type { UnpackOptions } from './member.ts';
import { packingOf } from './member.ts';
import type { PackedBytes } from './packed-bytes.ts';
import { numberAt } from './packed-bytes.ts';

const FLAGS = { headerSum: 2, extra: 4, name: 8, comment: 16 };

/** Skips to the first byte that passes the test. Resolves to false if there is none. */
async function skipTo(packed: PackedBytes, test: (byte: number) => boolean): Promise<boolean> {
  for (let bytes = await packed.ahead(); bytes.length > 0; bytes = await packed.ahead()) {
    const at = bytes.findIndex(test);
    packed.advance(at < 0 ? bytes.length : at);
    if (at >= 0) return true;
  }
  return false;
}

async function skipHeader(packed: PackedBytes): Promise<void> {
  if (packingOf(await packed.ahead(3)) !== 'gzip') throw packed.damage('corrupt');
  const flags = numberAt(await packed.take(10), 3, 1);
  if (flags & FLAGS.extra) await packed.take(numberAt(await packed.take(2), 0, 2));
  for (const text of [FLAGS.name, FLAGS.comment]) {
    if (!(flags & text)) continue;
    await skipTo(packed, (byte) => byte === 0);
    await packed.take(1);
  }
  if (flags & FLAGS.headerSum) await packed.take(2);
}

/** What a gzip file holds. Several members in a row are one file, and zeros may pad them. */
export async function* gunzipped(packed: PackedBytes, options: UnpackOptions): AsyncGenerator<Uint8Array> {
  do {
    await skipHeader(packed);
    const checksum = new Checksum(options.isUnchecked);
    yield* checksum.over(inflated(packed));
    if (!checksum.matches(numberAt(await packed.take(8), 0, 4))) throw packed.damage('checksum');
  } while (await skipTo(packed, (byte) => byte !== 0));
}
