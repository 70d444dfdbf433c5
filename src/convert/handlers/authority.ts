import type { DataField, Field } from '../../record/index.ts';
import { tagNumber } from '../../record/index.ts';
import { isEmpty, keep } from '../carry.ts';
import type { FieldRule } from '../compile.ts';
import { convertField } from '../field.ts';
import type { Job, NewField } from '../job.ts';
import { WHOLE, newField } from '../job.ts';
import { messages } from '../messages.ts';
import { Result } from '../result.ts';
import { Writer } from '../writer.ts';
import { from, partsOf } from './embedded.ts';
import { relate } from './relationship.ts';
import { nameThesaurus } from './subject.ts';

/** A see or see-also reference. */
export function tracing(job: Job, source: DataField, rule: FieldRule): void {
  const writer = new Writer(job, rule, source).write();
  relate(job, source, writer);
  writer.finish();
}

/** A Czech 450 in another language is a linking heading. Its language code stays, and names the thesaurus. */
export function equivalent(job: Job, source: DataField, rule: FieldRule): void {
  const writer = new Writer(job, rule, source).write();
  const thesaurus = job.rules.codes.get('equivalents')?.get(writer.find('8')?.value ?? '');
  if (thesaurus !== undefined && !writer.find('2')) writer.open('2', thesaurus);
  nameThesaurus(job, source, writer);
  writer.finish();
}

/** 152: rules and subject systems that have a code of their own go to 008/10 and /11, any other to 040. */
export function rules(job: Job, source: DataField, rule: FieldRule): void {
  const writer = new Writer(job, rule, source);
  const { general } = job.fixed;
  source.subfields.forEach((subfield, index) => {
    const start = subfield.code === 'a' ? 10 : subfield.code === 'b' ? 11 : 0;
    const value = subfield.value.trim().toLowerCase();
    if (start === 0 || value === '' || !general.isFree(start)) return writer.convert(index, subfield);
    const own = job.rules.codes.get(start === 10 ? 'cataloguing rules' : 'subject system')?.get(value);
    general.set(start, own ?? 'z');
    job.converted(index, general.field, { start, end: start });
    if (own === undefined) writer.convert(index, subfield);
  });
  writer.finish();
}

/** The index of the field that makes a record have both 908 and 950, or -1. */
function secondStatus({ record }: Job): number {
  const firsts = ['908', '950'].map((tag) =>
    record.fields.findIndex((own) => own.tag === tag && !isEmpty(own)),
  );
  return firsts.includes(-1) ? -1 : Math.max(...firsts);
}

/** Warns when 908 and 950 both become 950. */
export function status(job: Job): void {
  if (job.at !== job.recall(secondStatus)) return;
  job.note('convert-two-statuses', 'warning', job.locate(WHOLE), messages.twoStatuses());
}

/** Converts a field as if it stood in a record of its own, and returns what it became. */
function convertApart(job: Job, field: Field): Field[] {
  const { result, mainAt } = job;
  const rules = job.rules.tags[tagNumber(field.tag)];
  const apart = (job.result = new Result());
  if (rules?.main) job.mainAt = job.at;
  convertField(job, field, rules);
  job.result = result;
  job.mainAt = mainAt;
  return apart.fields;
}

/** 920 proposes a new heading, and has the structure of the present one. */
export function headingProposal(job: Job, source: DataField, rule: FieldRule): void {
  if (!job.main) return keep(job, source, 'keptUnusable');
  for (const field of convertApart(job, { ...source, tag: job.main.tag })) {
    if (field.tag.startsWith('1')) (field as NewField).tag = rule.to;
    job.result.fields.push(field);
  }
}

/** Only a heading, a reference or a note can be converted apart from its record. */
function standsAlone(job: Job, field: Field | undefined): field is DataField {
  if (field?.kind !== 'data' || field.tag < '200' || ['801', '920', '930'].includes(field.tag)) return false;
  return (
    job.rules.tags[tagNumber(field.tag)] !== undefined &&
    field.subfields.some(({ value }) => value.trim() !== '')
  );
}

/** 930 embeds the field that it proposes, which is converted like any other. `^` stands for a blank. */
export function proposal(job: Job, source: DataField, rule: FieldRule): void {
  const parts = partsOf(source);
  if (parts[0]?.at !== 0 || !parts.every(({ field }) => standsAlone(job, field))) {
    return keep(job, source, 'keptUnusable');
  }
  const outer = newField(rule.to);
  for (const { at, field } of parts) {
    let converted: Field[] = [];
    from(job, at + 1, () => (converted = field ? convertApart(job, field) : []));
    if (converted.length === 0) job.report(at, source.subfields[at]?.value ?? '');
    for (const { tag, ind1, ind2, subfields } of converted as NewField[]) {
      const head = { code: '1', value: tag + (ind1 + ind2).replaceAll(' ', '^') };
      outer.subfields.push(head, ...subfields);
      job.converted(at, head);
    }
  }
  if (outer.subfields.length > 0) job.add(outer);
}
