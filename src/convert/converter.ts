import type { Field, MarcRecord } from '../record/index.ts';
import { tagNumber } from '../record/index.ts';
import { isEmpty } from './fields/carry.ts';
import { convertLeader } from './coded/positions.ts';
import type { Rules, TagRules } from './crosswalk/rules.ts';
import { holds } from './fields/conditions.ts';
import type { Conversion, ConvertOptions } from './conversion.ts';
import {
  OBSOLETE_DATE_TYPE,
  obsoleteDateFinding,
  settleDateEntered,
  settleDateType,
} from './coded/date-type.ts';
import { convertField } from './fields/convert-field.ts';
import { withoutLikeHeadings } from './fields/like-headings.ts';
import { HANDLERS } from './handlers/index.ts';
import { settleSeries } from './handlers/links.ts';
import { ConversionState, WHOLE } from './state/conversion-state.ts';
import { TracedConversion } from './state/trace.ts';
import { messages } from './messages.ts';
import { sortByTag } from './fields/sort.ts';

function isCandidate(state: ConversionState, field: Field, rules: TagRules | undefined): boolean {
  const main = rules?.main;
  return main !== undefined && (!main.when || holds(state, main.when, field));
}

/** UNIMARC repeats a heading to give it in another script, which $6 or $7 shows. */
function isOtherScript(field: Field, main: Field): boolean {
  return (
    field.tag === main.tag &&
    field.kind === 'data' &&
    field.subfields.some(({ code }) => code === '6' || code === '7')
  );
}

function findMainEntry(state: ConversionState): number {
  const { fields } = state.record;
  let main = -1;
  let best = Infinity;
  for (let at = 0; at < fields.length; at++) {
    const field = fields[at] as Field;
    const rules = state.rules.tags[tagNumber(field.tag)];
    if (!rules?.main || rules.main.rank >= best || !isCandidate(state, field, rules)) continue;
    main = at;
    best = rules.main.rank;
  }
  return main;
}

function warnOfSecondMainEntry(state: ConversionState, field: Field): void {
  const { main } = state;
  if (!main || state.at === state.mainAt || isOtherScript(field, main)) return;
  const values = { main: main.tag, tag: field.tag, target: state.result.fields.at(-1)?.tag ?? '' };
  state.note('convert-competing-main-entry', 'warning', state.locate(WHOLE), messages.competingEntry(values));
}

export function convertRecord(record: MarcRecord, rules: Rules, options: ConvertOptions): Conversion {
  const state = new ConversionState(record, rules, HANDLERS, options.trace ?? true);
  state.mainAt = findMainEntry(state);
  convertLeader(state);

  for (const tag of rules.required) {
    if (record.fields.some((field) => field.tag === tag && !isEmpty(field))) continue;
    state.note('convert-missing-field', 'warning', { tag }, messages.missing({ place: tag }));
  }

  for (state.at = 0; state.at < record.fields.length; state.at++) {
    const field = record.fields[state.at] as Field;
    const own = rules.tags[tagNumber(field.tag)];
    convertField(state, field, own);
    if (isCandidate(state, field, own)) warnOfSecondMainEntry(state, field);
  }

  settleSeries(state);
  settleDateEntered(state);
  const obsolete = settleDateType(state, options.accept?.includes(OBSOLETE_DATE_TYPE) ?? false);
  const { findings, fixed, trace } = state;
  const isAuthority = fixed.leader.get(6) === 'z';
  const fields = isAuthority ? withoutLikeHeadings(state, state.result.fields) : state.result.fields;
  fixed.finish(fields);
  sortByTag(fields);
  if (obsolete) findings.push(obsoleteDateFinding(obsolete, fields));
  return new TracedConversion({ leader: fixed.leader.toString(), fields }, findings, trace);
}
