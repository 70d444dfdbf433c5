const PART_BYTES = 1 << 23;
const COMPARED_BYTES = 1 << 22;

/**
 * A copy that stays readable when the original is overwritten or removed. Storing the original is not enough:
 * a private window keeps only a reference to the user's file, and stored bytes go when the site's data is cleared.
 */
export async function ownCopy(original: Blob): Promise<Blob> {
  const parts: Blob[] = [];
  for (let at = 0; at < original.size; at += PART_BYTES) {
    parts.push(new Blob([await original.slice(at, at + PART_BYTES).arrayBuffer()]));
  }
  return new Blob(parts);
}

/** Of large files, only the size, the start and the end are compared. */
export async function sameBytes(a: Blob, b: Blob): Promise<boolean> {
  if (a.size !== b.size) return false;
  const ends = async (blob: Blob): Promise<Uint8Array> =>
    new Uint8Array(
      await new Blob([blob.slice(0, COMPARED_BYTES), blob.slice(-COMPARED_BYTES)]).arrayBuffer(),
    );
  const [first, second] = await Promise.all([ends(a), ends(b)]);
  return first.every((byte, at) => byte === second[at]);
}
