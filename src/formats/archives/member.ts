import { InputError } from '../../record/index.ts';

/** A file in an archive, or all of an input that is not packed. It can be read until the next one is asked for. */
export interface Member {
  /** Its path in a zip. What a gzip file holds has none. */
  readonly name?: string;
  /** Throws an InputError if the member cannot be unpacked, and `Damage` after the bytes before the damage. */
  readonly chunks: AsyncGenerator<Uint8Array>;
}

export interface UnpackOptions {
  /** The most that an archive may unpack to in all. */
  readonly unpackedBytes?: number;
  /** The size of the input, if known, by which an archive that would pass the limit is refused early. */
  readonly packedBytes?: number;
  /** Leaves checksums out, for a pass that only counts bytes. */
  readonly isUnchecked?: boolean;
  /** An Office Open XML file, which may be a workbook, comes whole as one member. Otherwise it is refused. */
  readonly keepsDocuments?: boolean;
  /** The zip is a workbook, and its parts are the members. */
  readonly isWorkbook?: boolean;
}

/** An archive is cut off or corrupt. */
export class Damage extends InputError {}

/** An archive unpacks past the limit, which ends the reading of all its members. */
export class Overflow extends InputError {}

export const SIGNATURE_BYTES = 4;

export function packingOf([a, b, c, d]: Uint8Array): 'gzip' | 'zip' | undefined {
  if (a === 0x1f && b === 0x8b && c === 8) return 'gzip';
  // The second signature is that of a zip with no member.
  return a === 0x50 && b === 0x4b && ((c === 3 && d === 4) || (c === 5 && d === 6)) ? 'zip' : undefined;
}
