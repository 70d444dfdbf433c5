import type { Location, MarcRecord } from '../../record/index.ts';
import { controlValue } from '../../record/index.ts';

/** A number that no two records of one file should share. */
export interface RecordNumber {
  readonly location: Location;
  readonly value: string;
  /** The agency that assigned the number, where the value does not name it. */
  readonly source?: string;
}

/** The numbers in 001 and 035 $a, which the rule `duplicate-number` compares across a file. */
export function recordNumbers(record: MarcRecord): RecordNumber[] {
  const numbers: RecordNumber[] = [];
  record.fields.forEach((field, index) => {
    const { tag } = field;
    if (tag === '001' && field.kind === 'control')
      numbers.push({
        location: { tag, field: index },
        value: field.value,
        source: controlValue(record, '003'),
      });
    if (tag !== '035' || field.kind !== 'data') return;
    const subfield = field.subfields.findIndex(({ code }) => code === 'a');
    numbers.push({
      location: { tag, field: index, subfield, code: 'a' },
      value: field.subfields[subfield]?.value ?? '',
    });
  });
  return numbers.filter(({ value }) => /\d/.test(value));
}
