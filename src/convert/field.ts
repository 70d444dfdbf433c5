import type { ControlField, DataField, Field } from '../record/index.ts';
import { controlField, isControlTag, isSystemTag } from '../record/index.ts';
import { carry, keep, omitField } from './carry.ts';
import { convertCoded } from './coded.ts';
import type { FieldRule, TagRules } from './compile.ts';
import { choose } from './conditions.ts';
import type { Job } from './job.ts';
import { WHOLE, newField } from './job.ts';
import { Writer } from './writer.ts';

/** 005 is `yyyymmddhhmmss.f`; sources also give the day alone, or more decimals. */
function versionIdentifier(value: string): string | undefined {
  if (/^\d{14}\.\d/.test(value)) return value.slice(0, 16);
  return /^(?:\d\d){4,7}$/.test(value) ? `${value.padEnd(14, '0')}.0` : undefined;
}

function convertControl(job: Job, source: ControlField, rule: FieldRule): void {
  const text = job.text(source.value, WHOLE);
  if (text === '') return job.omit(WHOLE, 'empty');
  const value = rule.to === '005' ? versionIdentifier(text) : text;
  if (value === undefined) return keep(job, source, 'keptUnusable');
  if (isControlTag(rule.to)) return job.converted(WHOLE, job.add(controlField(rule.to, value)));
  const subfield = { code: 'a', value };
  const field = job.add(newField(rule.to, typeof rule.ind1 === 'string' ? rule.ind1 : ' '));
  field.subfields.push(subfield);
  for (const [code, added] of rule.adds)
    if (typeof added === 'string') field.subfields.push({ code, value: added });
  job.converted(WHOLE, subfield);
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

export function convertByRule(job: Job, source: DataField, rule: FieldRule): void {
  if (rule.handler) rule.handler(job, source, rule);
  else new Writer(job, rule, source).write().finish();
}

/** Converts the field that the job is at, or one embedded in it. */
export function convertField(job: Job, source: Field, rules: TagRules | undefined): void {
  if (!rules)
    return isSystemTag(source.tag) && source.tag.length === 3 && source.tag !== 'LDR'
      ? carry(job, source)
      : keep(job, source);
  const coded = source.kind === 'data' ? choose(job, rules.coded, source) : undefined;
  if (coded && source.kind === 'data') {
    const isRepeat = coded.once && job.isRepeat(source.tag);
    return isRepeat ? keep(job, source, 'keptRepeat') : convertCoded(job, source, coded);
  }
  const rule = choose(job, rules.fields, source);
  if (!rule) keep(job, source, rules.fields?.at(-1)?.when?.first ? 'keptRepeat' : 'keptUnusable');
  else if (rule.omit) omitField(job, source, rule.omit);
  else if (rule.carry) {
    carry(job, source, rule);
    if (source.kind === 'data') rule.handler?.(job, source, rule);
  } else if (rule.to === '') keep(job, source);
  else if (isControlTag(source.tag) !== (source.kind === 'control')) keep(job, source, 'keptUnusable');
  else if (source.kind === 'control') convertControl(job, source, rule);
  else if (rule.subfields.size > 0 && !isUsable(source, rule)) keep(job, source, 'keptUnusable');
  else convertByRule(job, source, rule);
}
