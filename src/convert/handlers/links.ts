import type { DataField } from '../../record/index.ts';
import { dataFields, subfieldValue } from '../../record/index.ts';
import { keep } from '../fields/carry.ts';
import type { FieldRule } from '../crosswalk/rules.ts';
import { choose, lastRule } from '../fields/conditions.ts';
import { convertByRule } from '../fields/convert-field.ts';
import type { ConversionState, NewField } from '../state/conversion-state.ts';
import { withoutMarkers } from '../values/nonsort.ts';
import { FieldWriter } from '../fields/field-writer.ts';
import { nameTitle } from './access-point.ts';
import { hasContent, hasEmbedded, writeLinked } from './embedded.ts';

/** 4XX to a linking entry, 76X-78X. */
export function link(state: ConversionState, source: DataField, rule: FieldRule): void {
  if (hasEmbedded(source) && !hasContent(state, source, rule)) return keep(state, source, 'keptUnusable');
  const writer = new FieldWriter(state, rule, source);
  writeLinked(state, writer, source, rule);
  // A uniform or key title that stands alone is the title of the link.
  const uniform = writer.find('s');
  if (uniform && !writer.find('t')) uniform.code = 't';
  writer.finish();
}

interface Series {
  /** How many statements (225) do not say "no established form". */
  readonly traced: number;
  /** How many entries (410) there are, and all their values. */
  readonly entries: number;
  readonly linked: ReadonlySet<string>;
}

function comparable(text: string): string {
  return withoutMarkers(text).trim().toLowerCase();
}

function seriesOf({ record }: ConversionState): Series {
  const entries = dataFields(record, '410');
  return {
    traced: dataFields(record, '225').filter(({ ind1 }) => ind1 !== '1').length,
    entries: entries.length,
    linked: new Set(entries.flatMap(({ subfields }) => subfields.map(({ value }) => comparable(value)))),
  };
}

/** 410 is the added entry (8XX) for a traced series statement; without one, it is a link (760). */
export function seriesEntry(state: ConversionState, source: DataField, rule: FieldRule): void {
  const hasTitle = hasEmbedded(source) || subfieldValue(source, 't') !== undefined;
  if (hasTitle && state.cached(seriesOf).traced > 0) nameTitle(state, source, rule);
  else link(state, source, lastRule(state, source, rule));
}

/** 225 to 490. A series statement that is the established form also makes an 830, unless a 410 makes it. */
export function series(state: ConversionState, source: DataField, rule: FieldRule): void {
  const field = new FieldWriter(state, rule, source).write().finish();
  if (!field) return;
  const { traced, entries, linked } = state.cached(seriesOf);
  if (!'012'.includes(source.ind1) && entries > 0) field.ind1 = '1';
  if (source.ind1 !== '2' || entries >= traced) return;

  const title = comparable(subfieldValue(source, 'a') ?? '');
  const entry = choose(state, rule.embeds?.get(source.tag), source);
  if (title === '' || linked.has(title) || !entry) return;
  // Findings from this second conversion are dropped: the 490 holds what the 830 leaves out, and any fault of
  // the source was reported when the 490 was made.
  const said = state.findings.length;
  convertByRule(state, source, entry);
  state.findings.length = said;
}

const SERIES_ENTRY = /^8(?:00|10|11|30)$/;

/** A 490 may say that its series is traced only if the finished record has an added entry for a series. */
export function settleSeries(state: ConversionState): void {
  const { fields } = state.result;
  if (!state.find('490') || fields.some(({ tag }) => SERIES_ENTRY.test(tag))) return;
  for (const field of fields) if (field.tag === '490') (field as NewField).ind1 = '0';
}
