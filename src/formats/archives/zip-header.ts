import type { PackedBytes } from './packed-bytes.ts';
import { numberAt } from './packed-bytes.ts';
import { decodeName } from './zip-names.ts';

const MEMBER = 0x04034b50;
/** The central directory and the end records, which follow the last member. */
const ENDINGS = [0x02014b50, 0x06054b50, 0x06064b50, 0x08064b50];
const EXTRAS = { zip64: 0x0001, unicodePath: 0x7075 };

export interface Header {
  readonly name: string;
  readonly method: number;
  readonly isEncrypted: boolean;
  /** The checksum and the sizes follow the data. */
  readonly hasDescriptor: boolean;
  readonly isZip64: boolean;
  readonly checksum: number;
  readonly packedSize: number;
  readonly size: number;
}

function extraField(extras: Uint8Array, id: number): Uint8Array | undefined {
  for (let at = 0; at + 4 <= extras.length;) {
    const end = at + 4 + numberAt(extras, at + 2, 2);
    if (numberAt(extras, at, 2) === id) return extras.subarray(at + 4, end);
    at = end;
  }
  return undefined;
}

/** The header of the next member, or undefined after the last. */
export async function readHeader(packed: PackedBytes): Promise<Header | undefined> {
  const signature = numberAt(await packed.take(4), 0, 4);
  if (ENDINGS.includes(signature)) return undefined;
  if (signature !== MEMBER) throw packed.damage('corrupt');
  const fixed = await packed.take(26);
  const name = await packed.take(numberAt(fixed, 22, 2));
  const extras = await packed.take(numberAt(fixed, 24, 2));
  const flags = numberAt(fixed, 2, 2);
  const zip64 = extraField(extras, EXTRAS.zip64);
  const sizeAt = (at: number, wideAt: number): number => {
    const size = numberAt(fixed, at, 4);
    return size === 0xffffffff ? (zip64 ? numberAt(zip64, wideAt, 8) : 0) : size;
  };
  return {
    name: await decodeName(extraField(extras, EXTRAS.unicodePath)?.subarray(5) ?? name),
    method: numberAt(fixed, 4, 2),
    isEncrypted: (flags & 1) !== 0,
    hasDescriptor: (flags & 8) !== 0,
    isZip64: zip64 !== undefined,
    checksum: numberAt(fixed, 10, 4),
    packedSize: sizeAt(14, 8),
    size: sizeAt(18, 0),
  };
}
