import { controlValue } from '../../../record/index.ts';
import type { RecordNumber, Rule } from '../../rule.ts';

export const rule: Rule = {
  id: 'duplicate-number',
  severity: 'warning',
  title: { en: 'Number shared by two records', cs: 'Číslo společné dvěma záznamům' },
  description: {
    en: 'Two records of one file have the same 001 or the same 035 $a.',
    cs: 'Dva záznamy v jednom souboru mají stejné pole 001 nebo stejné podpole 035 $a.',
  },
  numbers(record) {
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
  },
};
