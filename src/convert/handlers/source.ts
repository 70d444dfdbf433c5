import type { DataField, Subfield } from '../../record/index.ts';
import { subfieldValue } from '../../record/index.ts';
import type { FieldRule } from '../compile.ts';
import type { Job } from '../job.ts';
import { newField } from '../job.ts';
import { Writer } from '../writer.ts';

const AACR2 = /^AACR ?2/i;

/** 801 to the one 040. Its original control number ($h) becomes an 035. */
export function source(job: Job, field: DataField, rule: FieldRule): void {
  const writer = new Writer(job, rule, field);
  for (let index = 0; index < field.subfields.length; index++) {
    const subfield = field.subfields[index] as Subfield;
    const { code, value } = subfield;
    const own = rule.subfields.get(code);
    const taken = code === 'b' && own?.single ? writer.find(own.to)?.value : undefined;
    if (own && taken !== undefined && taken !== value.trim()) {
      // 040 names one original and one transcribing agency; any other has modified the record.
      writer.convert(index, subfield, { ...own, to: 'd', single: false });
    } else if (code === 'g' && AACR2.test(value) && job.fixed.layout.form !== '') {
      job.fixed.leader.set(18, 'a');
      job.converted(index, 'LDR', { start: 18, end: 18 });
    } else if (code === 'h' && value.trim() !== '') {
      const agency = job.text(subfieldValue(field, 'b') ?? '', index);
      const number = { code: 'a', value: (agency && `(${agency})`) + job.text(value, index) };
      job.add(newField('035')).subfields.push(number);
      job.converted(index, number);
    } else writer.convert(index, subfield);
  }
  writer.finish();
}

/** 035. A number that a local control field has already put there is not written again. */
export function systemNumber(job: Job, field: DataField, rule: FieldRule): void {
  const [own] = field.subfields;
  const earlier = field.subfields.length === 1 ? job.find(rule.to)?.subfields[0] : undefined;
  if (earlier && earlier.code === own?.code && earlier.value === own.value) job.converted(0, earlier);
  else new Writer(job, rule, field).write().finish();
}
