import { withHeadings } from '../../../authority/index.ts';
import type { Inspector, Problem } from '../../../inspect/index.ts';
import type { Flavour, Original, RecordState } from '../../../record/index.ts';
import { WHOLE_RECORD, faultMessage, flavourOf } from '../../../record/index.ts';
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

/** A record that cannot be checked gets a finding that says so, and the others are still checked. */
export async function problemsOf(
  inspector: Inspector,
  state: RecordState,
  flavour: Flavour,
  original: Original,
): Promise<readonly Problem[]> {
  try {
    return await withHeadings(inspector.headings, () => inspector.inspect(state, flavour, original).problems);
  } catch (error) {
    const message = faultMessage(error);
    return [{ rule: NOT_CHECKED_RULE, severity: 'error', location: WHOLE_RECORD, message, fixes: [] }];
  }
}
