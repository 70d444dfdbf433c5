import type { RecordWriter, WriteItem } from '../../formats/index.ts';
import type { Finding, MarcRecord } from '../../record/index.ts';
import type { ReportedFinding } from '../run/index.ts';

export interface Changed extends Pick<WriteItem, 'source'> {
  readonly record: MarcRecord;
  readonly findings: readonly ReportedFinding[];
}

/**
 * Changes one record. Undefined leaves it as it came, byte for byte where it can. Return a promise only when
 * data must be loaded first: awaiting every record would cost a twentieth of a conversion's time.
 */
export type Change = (
  record: MarcRecord,
  readerFindings?: readonly Finding[],
) => Changed | undefined | Promise<Changed | undefined>;

/** What changing and writing a batch of records gave. It is plain data, which can come from another thread. */
export interface Rewritten {
  readonly bytes: Uint8Array;
  /** By place in the batch, for the records that have any. */
  readonly notes: ReadonlyMap<number, readonly ReportedFinding[]>;
  readonly leftOut: readonly number[];
}

type BatchItem = WriteItem & { readonly findings?: readonly Finding[] };

export async function rewriteBatch(
  items: readonly BatchItem[],
  writer: RecordWriter,
  change: Change | undefined,
): Promise<Rewritten> {
  const notes = new Map<number, readonly ReportedFinding[]>();
  const leftOut: number[] = [];
  for (let at = 0; at < items.length; at++) {
    const item = items[at] as BatchItem;
    // Asking for the record may parse it, which a copy does not need. An unreadable one always has a finding.
    if (item.findings?.length !== 0 && !item.verbatim && !item.record) {
      leftOut.push(at);
      continue;
    }
    const outcome = change && item.record && change(item.record, item.findings);
    const changed = outcome instanceof Promise ? await outcome : outcome;
    const { written, findings } = writer.write(changed ?? item);
    if (!written) leftOut.push(at);
    if (findings.length > 0 || changed?.findings.length)
      notes.set(at, [...(changed?.findings ?? []), ...findings]);
  }
  // A format's header waits for the first record, so that a run which reads nothing writes nothing.
  return { bytes: leftOut.length < items.length ? writer.flush() : new Uint8Array(0), notes, leftOut };
}
