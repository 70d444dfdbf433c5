import type { Tally } from '../../../convert/index.ts';
import { emptyTally, tallyFates } from '../../../convert/index.ts';
import type { Format, TableFormat, TableWriteOptions } from '../../../formats/index.ts';
import { openWriter } from '../../../formats/index.ts';
import type { Inspector, StampSettings } from '../../../inspect/index.ts';
import { csvHeader, csvLine, stamp, strayFindings } from '../../../inspect/index.ts';
import type { Finding, Language, Original } from '../../../record/index.ts';
import {
  cellText,
  controlNumber,
  flavourOf,
  isAuthority,
  marc21Flavour,
  reportRow,
  settle,
} from '../../../record/index.ts';
import { versionOf } from '../../storage/change.ts';
import { revisionOf } from '../../storage/edited.ts';
import { prepared, withProblems } from '../checking/problems.ts';
import type { LoadedRecord } from '../reading/loading.ts';

export interface ExportOptions extends TableWriteOptions {
  readonly format: Format | TableFormat;
  /** Leaves UNIMARC records as they are. */
  readonly unconverted?: boolean;
  readonly dropSystemFields: boolean;
  /** Without these, no record is stamped. */
  readonly stamps?: StampSettings;
}

/** A record that was not written, or was written with something left out. */
export interface Shortfall {
  readonly id: number;
  readonly number: number;
  readonly title: string;
  readonly written: boolean;
  readonly findings: readonly Finding[];
}

export interface Written {
  readonly blob: Blob;
  /** The records that were written, each with the version of its change; 0 for an untouched one. */
  readonly versions: ReadonlyMap<number, number>;
  /** How many of them are authority records. */
  readonly authorities: number;
  /** How many break the MARCXML schema by a system field. They are not among the shortfalls, as most files have many. */
  readonly withSystemFields: number;
  readonly refused: number;
  /** The first of them, the refused ones before the rest. */
  readonly shortfalls: readonly Shortfall[];
}

const SHORTFALLS = 200;
const SYSTEM_FIELD_RULE = 'xml-system-field';

export type Batches = AsyncIterable<Iterable<LoadedRecord>>;

export async function exportRecords(
  batches: Batches,
  options: ExportOptions,
  inspector: Inspector,
): Promise<Written> {
  const writer = await openWriter(options.format, options);
  const parts: Blob[] = [];
  const [refusals, remarks]: [Shortfall[], Shortfall[]] = [[], []];
  const versions = new Map<number, number>();
  let [authorities, refused, withSystemFields] = [0, 0, 0];
  for await (const batch of batches) {
    for (const { slot, state, original, change, verbatim } of batch) {
      const own = state && settle(state.record).record;
      const flavour = state && flavourOf(state);
      if (flavour && !inspector.isReady(flavour)) await inspector.prepare(flavour);
      const conversion =
        own && flavour && !options.unconverted && inspector.convert(own, flavour, state.accepted, false);
      let record = conversion ? conversion.record : own;
      const revision = revisionOf({ original, change, state });
      if (record && flavour && revision && options.stamps)
        record = stamp(
          record,
          conversion ? marc21Flavour(flavour) : flavour,
          revision,
          options.stamps,
        ).record;
      const item = conversion ? { record } : { record, verbatim: !!verbatim, bytes: verbatim };
      const outcome = state ? writer.write(item) : { written: false, findings: original.notes };
      if (outcome.written) versions.set(slot.id, versionOf(change));
      else refused += 1;
      if (outcome.written && flavour && isAuthority(flavour)) authorities += 1;
      if (outcome.findings.some(({ rule }) => rule === SYSTEM_FIELD_RULE)) withSystemFields += 1;

      const findings = [...outcome.findings, ...(state ? strayFindings(state) : [])].filter(
        ({ severity, rule }) => severity !== 'notice' && rule !== SYSTEM_FIELD_RULE,
      );
      const list = outcome.written ? remarks : refusals;
      if ((outcome.written && findings.length === 0) || list.length >= SHORTFALLS) continue;
      const title = state ? cellText(state.record, flavourOf(state), 'title') : '';
      list.push({ id: slot.id, number: slot.number, title, written: outcome.written, findings });
    }
    parts.push(new Blob([writer.flush() as Uint8Array<ArrayBuffer>]));
  }
  const blob = new Blob([...parts, writer.finish() as Uint8Array<ArrayBuffer>]);
  return { blob, versions, authorities, withSystemFields, refused, shortfalls: [...refusals, ...remarks] };
}

export async function findingsCsv(
  batches: Batches,
  language: Language,
  inspector: Inspector,
  annotated: (loaded: LoadedRecord) => Original,
): Promise<Blob> {
  const parts: BlobPart[] = [csvHeader(language)];
  for await (const batch of batches) {
    const lines: string[] = [];
    for await (const portion of withProblems(inspector, batch, annotated)) {
      for (const {
        loaded: { slot, state },
        problems,
      } of portion) {
        const id = (state && controlNumber(state.record)) ?? '';
        for (const problem of problems)
          lines.push(csvLine(reportRow(problem, slot.number, id, language), language));
      }
    }
    parts.push(new Blob([lines.join('')]));
  }
  return new Blob(parts, { type: 'text/csv' });
}

/** What became of every UNIMARC subfield, summed over the records. */
export async function conversionTally(batches: Batches, inspector: Inspector): Promise<Tally> {
  const tally = emptyTally();
  for await (const batch of batches) {
    for (const { state } of batch) {
      if (!state) continue;
      const flavour = await prepared(inspector, state);
      tallyFates(
        tally,
        inspector.convert(settle(state.record).record, flavour, state.accepted, true)?.fates ?? [],
      );
    }
  }
  return tally;
}
