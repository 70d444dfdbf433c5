import places from '../../../fieldspecs/conversion.json';
import type { ControlField, DataField, Field } from '../../record/index.ts';
import { controlField, isControlTag, isSystemTag } from '../../record/index.ts';
import { carry, keep, omitField } from './carry.ts';
import { convertCoded } from '../coded/positions.ts';
import type { FieldRule, TagRules } from '../crosswalk/rules.ts';
import { choose } from './conditions.ts';
import type { ConversionState } from '../state/conversion-state.ts';
import { WHOLE, newField } from '../state/conversion-state.ts';
import { FieldWriter } from './field-writer.ts';

/** 005 is `yyyymmddhhmmss.f`; sources also give the day alone, or more decimals. */
function versionIdentifier(value: string): string | undefined {
  if (/^\d{14}\.\d/.test(value)) return value.slice(0, 16);
  return /^(?:\d\d){4,7}$/.test(value) ? `${value.padEnd(14, '0')}.0` : undefined;
}

function convertControl(state: ConversionState, source: ControlField, rule: FieldRule): void {
  const text = state.text(source.value, WHOLE);
  if (text === '') return state.omit(WHOLE, 'empty');
  const value = rule.to === places.versioned ? versionIdentifier(text) : text;
  if (value === undefined) return keep(state, source, 'keptUnusable');
  if (isControlTag(rule.to)) return state.converted(WHOLE, state.add(controlField(rule.to, value)));
  const subfield = { code: 'a', value };
  const field = state.add(newField(rule.to, typeof rule.ind1 === 'string' ? rule.ind1 : ' '));
  field.subfields.push(subfield);
  for (const [code, added] of rule.adds)
    if (typeof added === 'string') field.subfields.push({ code, value: added });
  state.converted(WHOLE, subfield);
}

/** False when the field would be lost, or would hold nothing but control subfields. */
function isUsable(source: DataField, rule: FieldRule): boolean {
  let onlyOmitted = true;
  for (const { code, value } of source.subfields) {
    if (value.trim() === '') continue;
    const own = rule.subfields.get(code);
    if (own ? !own.control : code === '1' && rule.embeds) return true;
    onlyOmitted &&= own?.omit !== undefined;
  }
  return onlyOmitted;
}

export function convertByRule(state: ConversionState, source: DataField, rule: FieldRule): void {
  if (rule.handler) state.handlers.get(rule.handler)?.(state, source, rule);
  else new FieldWriter(state, rule, source).write().finish();
}

/** Converts the current source field, or one embedded in it. */
export function convertField(state: ConversionState, source: Field, rules: TagRules | undefined): void {
  if (!rules)
    return isSystemTag(source.tag) && source.tag.length === 3 && source.tag !== 'LDR'
      ? carry(state, source)
      : keep(state, source);
  const coded = source.kind === 'data' ? choose(state, rules.coded, source) : undefined;
  if (coded && source.kind === 'data') {
    const isRepeat = coded.once && state.isRepeat(source.tag);
    return isRepeat ? keep(state, source, 'keptRepeat') : convertCoded(state, source, coded);
  }
  const rule = choose(state, rules.fields, source);
  if (!rule) keep(state, source, rules.fields?.at(-1)?.when?.first ? 'keptRepeat' : 'keptUnusable');
  else if (rule.omit) omitField(state, source, rule.omit);
  else if (rule.carry) {
    carry(state, source, rule);
    if (source.kind === 'data' && rule.handler) convertByRule(state, source, rule);
  } else if (rule.to === '') keep(state, source);
  else if (isControlTag(source.tag) !== (source.kind === 'control')) keep(state, source, 'keptUnusable');
  else if (source.kind === 'control') convertControl(state, source, rule);
  else if (rule.subfields.size > 0 && !isUsable(source, rule)) keep(state, source, 'keptUnusable');
  else convertByRule(state, source, rule);
}
