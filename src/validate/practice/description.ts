import type { DataField } from '../../record/index.ts';
import type { Review } from '../authoring/index.ts';

/** The years in 260 $c and 264 $c, those of publication first. */
export function imprintYears(review: Review): string[] {
  const years: string[] = [];
  for (const { field } of [...review.data('260'), ...review.data('264')]) {
    for (const { code, value } of field.subfields) {
      const found = code === 'c' ? value.replace(/[[\]]/g, '').match(/(?<!\d)(1[4-9]|20)\d\d(?!\d)/g) : null;
      if (found) years.splice(field.ind2 === '1' ? 0 : years.length, 0, ...found.slice(0, 10));
    }
  }
  return years;
}

/** Whether an 040 names RDA among its description conventions. */
export function followsRda({ subfields }: DataField): boolean {
  return subfields.some(({ code, value }) => code === 'e' && value === 'rda');
}

/** Whether the record's 040 names RDA. */
export function isRdaRecord(review: Review): boolean {
  const [source] = review.data('040');
  return source !== undefined && followsRda(source.field);
}
