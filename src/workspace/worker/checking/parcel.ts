import { transfer } from 'comlink';
import type { Change } from '../../storage/change.ts';
import type { SpanForm } from '../reading/indexing.ts';
import type { UnparsedRecord } from '../reading/loading.ts';

/** Records on their way to another worker, as a list for each property: many objects would be slow to copy. */
export interface Parcel {
  readonly ids: readonly number[];
  readonly changes: readonly (Change | undefined)[];
  readonly forms: readonly (SpanForm | undefined)[];
  readonly buffers: readonly (ArrayBufferLike | undefined)[];
  readonly offsets: readonly number[];
  readonly lengths: readonly number[];
}

/** The bytes are handed over rather than copied, so the records cannot be parsed here once the parcel is sent. */
export function toParcel(records: readonly UnparsedRecord[]): Parcel {
  const parcel: Parcel = {
    ids: records.map(({ slot }) => slot.id),
    changes: records.map(({ change }) => change),
    forms: records.map(({ slot }) => slot.span?.form),
    buffers: records.map(({ bytes }) => bytes?.buffer),
    offsets: records.map(({ bytes }) => bytes?.byteOffset ?? 0),
    lengths: records.map(({ bytes }) => bytes?.length ?? 0),
  };
  return transfer(
    parcel,
    [...new Set(parcel.buffers)].filter((buffer) => buffer !== undefined),
  );
}

/** The slots tell how to read each record, but not where it stands in its file. */
export function fromParcel({ ids, changes, forms, buffers, offsets, lengths }: Parcel): UnparsedRecord[] {
  return ids.map((id, at) => {
    const [form, buffer, offset = 0, length = 0] = [forms[at], buffers[at], offsets[at], lengths[at]];
    return {
      slot: { id, span: form && { start: 0, offset, length, form }, number: 0 },
      change: changes[at],
      bytes: buffer && new Uint8Array(buffer, offset, length),
    };
  });
}
