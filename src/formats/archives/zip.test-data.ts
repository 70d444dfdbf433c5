import { crc32, deflateRawSync } from 'node:zlib';

export interface ZipLayout {
  readonly method?: number;
  readonly hasDescriptor?: boolean;
  readonly isZip64?: boolean;
  readonly isEncrypted?: boolean;
}

type ZipFile = readonly [name: string | Uint8Array, content: string | Uint8Array, layout?: ZipLayout];

function number(value: number, length: number): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64LE(BigInt(value));
  return bytes.subarray(0, length);
}

function member([path, content, layout = {}]: ZipFile): Buffer[] {
  const { method = 8, hasDescriptor, isZip64, isEncrypted } = layout;
  const [name, data] = [Buffer.from(path), Buffer.from(content)];
  const packed = method === 8 ? deflateRawSync(data) : data;
  const early = (value: number, length: number): Buffer => number(hasDescriptor ? 0 : value, length);
  const extra = isZip64 ? [number(1, 2), number(16, 2), early(data.length, 8), early(packed.length, 8)] : [];
  const sizes = [packed.length, data.length];
  const descriptor = [
    number(0x08074b50, 4),
    number(crc32(data), 4),
    ...sizes.map((size) => number(size, isZip64 ? 8 : 4)),
  ];
  return [
    ...[number(0x04034b50, 4), number(45, 2), number((hasDescriptor ? 8 : 0) + (isEncrypted ? 1 : 0), 2)],
    ...[number(method, 2), number(0, 4), early(crc32(data), 4)],
    ...sizes.map((size) => (isZip64 ? number(0xffffffff, 4) : early(size, 4))),
    ...[number(name.length, 2), number(isZip64 ? 20 : 0, 2), name, ...extra, packed],
    ...(hasDescriptor ? descriptor : []),
  ];
}

/** A zip in the given layout, without the central directory, which the reader does not use. */
export function zipOf(...files: ZipFile[]): Buffer {
  return Buffer.concat([...files.flatMap(member), number(0x06054b50, 4), Buffer.alloc(18)]);
}
