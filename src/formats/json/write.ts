import type { Field, MarcRecord } from '../../record/index.ts';

const quote = JSON.stringify;

function fieldJson(field: Field): string {
  if (field.kind === 'control') return `{${quote(field.tag)}:${quote(field.value)}}`;
  const subfields = field.subfields.map(({ code, value }) => `{${quote(code)}:${quote(value)}}`).join(',');
  return `{${quote(field.tag)}:{"ind1":${quote(field.ind1)},"ind2":${quote(field.ind2)},"subfields":[${subfields}]}}`;
}

/** One line of MARC-in-JSON. Text is joined directly, as objects with numeric keys are slow to make. */
export function recordJson({ leader, fields }: MarcRecord): string {
  return `{"leader":${quote(leader)},"fields":[${fields.map(fieldJson).join(',')}]}\n`;
}
