import facts from '../../../fieldspecs/authority-links.json';
import type { Finding, MarcRecord } from '../../record/index.ts';
import { subfieldValue } from '../../record/index.ts';
import { authorityTags, bareNumber, numberCode } from '../heading.ts';
import type { HeadingLookup } from './heading-cache.ts';
import { incompleteBlockFinding } from './incomplete-block.ts';
import { linkedFinding } from './linked.ts';
import { unlinkedFinding } from './unlinked.ts';

/** What the authorities say of the headings of a MARC 21 bibliographic record: at most one finding for each. */
export function authorityFindings(record: MarcRecord, lookup: HeadingLookup, czech: boolean): Finding[] {
  return record.fields.flatMap((field, at) => {
    if (field.kind !== 'data' || authorityTags(field.tag).length === 0) return [];
    if (subfieldValue(field, '2') === facts.translatedSource) return [];
    const place = { field, at, czech };
    const hasNumber = field.subfields.some(
      ({ code, value }) => (code === '0' || code === '7') && value.trim(),
    );
    if (!hasNumber) return unlinkedFinding(place, lookup) ?? [];
    const number = bareNumber(subfieldValue(field, numberCode(czech)) ?? '');
    const heading = number && lookup.byId(number);
    if (!heading) return [];
    return linkedFinding(place, heading, lookup) ?? incompleteBlockFinding(record, place, heading) ?? [];
  });
}
