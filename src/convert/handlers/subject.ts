import type { DataField } from '../../record/index.ts';
import type { FieldRule } from '../compile.ts';
import type { Job } from '../job.ts';
import { Writer } from '../writer.ts';

/** Sets the second indicator from $2: a thesaurus with a value of its own, 7 for any other, 4 for none. */
export function nameThesaurus(job: Job, source: DataField, writer: Writer): void {
  const system = writer.find('2');
  const own = system && job.rules.codes.get('thesaurus indicator')?.get(system.value.toLowerCase());
  const { field } = writer;
  field.ind2 = own ?? (system ? '7' : '4');
  if (!system || own === undefined || field.subfields.length === 1) return;
  field.subfields.splice(field.subfields.indexOf(system), 1);
  source.subfields.forEach(({ code, value }, index) => {
    if (code === '2' && value.trim() === system.value) job.link(index, field, { indicator: 2 });
  });
}

export function subject(job: Job, source: DataField, rule: FieldRule): void {
  const writer = new Writer(job, rule, source).write();
  nameThesaurus(job, source, writer);
  writer.finish();
}
