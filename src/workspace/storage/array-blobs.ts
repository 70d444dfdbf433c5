// IndexedDB compresses a large value and unpacks it on the thread that asked for it. A Blob is read as it is.

type Tree = Readonly<Record<string, unknown>>;

const isTree = (value: unknown): value is Tree =>
  typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);

/** The value with a Blob in place of each `Uint32Array` in it. */
export function withBlobs(value: unknown): unknown {
  if (value instanceof Uint32Array) return new Blob([value as Uint32Array<ArrayBuffer>]);
  if (!isTree(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, withBlobs(one)]));
}

export async function withArrays(value: unknown): Promise<unknown> {
  if (value instanceof Blob) return new Uint32Array(await value.arrayBuffer());
  if (!isTree(value)) return value;
  const entries = Object.entries(value).map(async ([key, one]) => [key, await withArrays(one)] as const);
  return Object.fromEntries(await Promise.all(entries));
}
