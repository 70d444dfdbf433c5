import { withHeadings } from '../../../authority/index.ts';
import type { Inspected, Inspector, Problem } from '../../../inspect/index.ts';
import type { Flavour, Original, RecordState } from '../../../record/index.ts';
import { WHOLE_RECORD, faultMessage, flavourOf, inPortions } from '../../../record/index.ts';
import { RECORDS_AT_ONCE } from '../../../validate/index.ts';
import type { LoadedRecord } from '../reading/loading.ts';

export const NOT_CHECKED_RULE = 'not-checked';

/** The record's flavour, once the inspector has the data for it. */
export async function prepared(inspector: Inspector, state: RecordState): Promise<Flavour> {
  const flavour = flavourOf(state);
  if (!inspector.isReady(flavour)) await inspector.prepare(flavour);
  return flavour;
}

/** The batch, once the authorities that it asks for are at hand. Without any, its records are still parsed one by one. */
export async function withHeadingsFetched(
  inspector: Inspector,
  batch: Iterable<LoadedRecord>,
): Promise<Iterable<LoadedRecord>> {
  if (!inspector.headings) return batch;
  const whole = [...batch];
  // A record that fails here fails again when its turn comes, and is reported then.
  await inspector.fetchHeadings(whole.flatMap(({ state }) => state ?? [])).catch(() => undefined);
  return whole;
}

export interface CheckedRecord {
  readonly loaded: LoadedRecord;
  /** Undefined for an unreadable record. */
  readonly flavour: Flavour | undefined;
  readonly problems: readonly Problem[];
}

/** A record that cannot be checked gets a finding that says so, and the others are still checked. */
async function problemsOf(
  inspector: Inspector,
  records: readonly Inspected[],
): Promise<(readonly Problem[])[]> {
  try {
    const inspections = await withHeadings(inspector.headings, () => inspector.inspectAll(records));
    return inspections.map(({ problems }) => problems);
  } catch (error) {
    if (records.length > 1)
      return (await Promise.all(records.map((one) => problemsOf(inspector, [one])))).flat();
    const message = faultMessage(error);
    return [[{ rule: NOT_CHECKED_RULE, severity: 'error', location: WHOLE_RECORD, message, fixes: [] }]];
  }
}

/**
 * A worker checks its first records one by one. While it is slow, several would outlive a collection of garbage. V8
 * would conclude that records live long, and keep all later ones where they are slow to collect.
 */
const COLD_RECORDS = 500;
let checkedRecords = 0;

/** The records with their problems, a few at a time. */
export async function* withProblems(
  inspector: Inspector,
  batch: Iterable<LoadedRecord>,
  originalOf = (loaded: LoadedRecord): Original => loaded.original,
): AsyncGenerator<CheckedRecord[]> {
  const size = checkedRecords < COLD_RECORDS ? 1 : RECORDS_AT_ONCE;
  for (const portion of inPortions(await withHeadingsFetched(inspector, batch), size)) {
    checkedRecords += portion.length;
    const readable: Inspected[] = [];
    for (const loaded of portion) {
      const { state, slot, original, verbatim } = loaded;
      if (!state) continue;
      const flavour = await prepared(inspector, state);
      const isWritable = state === original.state && slot.span?.form.isWritable;
      readable.push({ state, flavour, original: originalOf(loaded), isWritable, verbatim });
    }
    const found = await problemsOf(inspector, readable);
    let at = 0;
    yield portion.map((loaded) =>
      loaded.state
        ? { loaded, flavour: readable[at]?.flavour, problems: found[at++] ?? [] }
        : { loaded, flavour: undefined, problems: loaded.original.notes },
    );
  }
}
