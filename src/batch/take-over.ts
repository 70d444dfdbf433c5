import data from '../../fieldspecs/take-over.json';
import type { Flavour, MarcRecord } from '../record/index.ts';
import { addField, applyEdits, dataField, withoutSystemFields } from '../record/index.ts';

const RULES: Partial<Record<Flavour, (typeof data)['marc21-bib']>> = data;

/** Another library's record as one's own: without its holdings and system fields, and with one's own sigla. */
export function takenOver(source: MarcRecord, flavour: Flavour, sigla: string): MarcRecord {
  const [rules, record] = [RULES[flavour], withoutSystemFields(source)];
  if (!rules) return record;
  const holdings = new RegExp(`^(${rules.holdings.join('|').replaceAll('X', '\\d')})$`);
  const fields = record.fields.filter(({ tag }) => !holdings.test(tag) || rules.keep.includes(tag));
  const kept = { leader: record.leader, fields };
  // The call number is offered, and so is the sigla while it is not known.
  const subfields = [
    sigla ? { code: 'a', value: sigla } : { code: 'a', value: '', draft: true as const },
    { code: 'b', value: '', draft: true as const },
  ];
  return applyEdits(kept, [addField(kept, dataField(rules.owner, ' ', ' ', subfields))]);
}
