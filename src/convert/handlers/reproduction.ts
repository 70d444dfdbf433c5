import type { DataField } from '../../record/index.ts';
import { dataFields, subfieldValue } from '../../record/index.ts';
import type { FieldRule } from '../crosswalk/rules.ts';
import { lastRule } from '../fields/conditions.ts';
import type { ConversionState } from '../state/conversion-state.ts';
import { hasEmbedded, partsOf } from './embedded.ts';
import { link } from './links.ts';

/** Patterns of material designations, each with the tag of the coded field that describes that carrier. */
function carriers(state: ConversionState): [string, string][] {
  return [...(state.rules.codes.get('carrier in words') ?? [])];
}

/** The carrier that the material designation ($b) of a title names; undefined for print, and if there is none. */
function namedCarrier(state: ConversionState, title: DataField | undefined): string | undefined {
  const designation = (title && subfieldValue(title, 'b')?.normalize()) ?? '';
  return carriers(state).find(([pattern]) => new RegExp(pattern, 'i').test(designation))?.[1];
}

function ownCarrier(state: ConversionState): string | undefined {
  const { record } = state;
  return (
    namedCarrier(state, dataFields(record, '200')[0]) ??
    carriers(state).find(([, tag]) => dataFields(record, tag).length > 0)?.[1]
  );
}

/** 455 and 456 to 775, or to 776 when the original and its reproduction are on different carriers. */
export function reproduction(state: ConversionState, source: DataField, rule: FieldRule): void {
  const title = hasEmbedded(source)
    ? partsOf(source).find(({ field }) => field?.tag === '200')?.field
    : source;
  const linked = namedCarrier(state, title?.kind === 'data' ? title : undefined);
  link(state, source, linked === state.cached(ownCarrier) ? rule : lastRule(state, source, rule));
}
