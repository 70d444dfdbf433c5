import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, setSubfields } from '../../../authoring/index.ts';
import { carrierCodes, typeCodes, withType } from '../../../practice/index.ts';

const messages = defineMessages({
  differs: {
    en: 'The carrier “{carrier}” in 338 belongs to the media type “{media}”. Correct 337 or 338.',
    cs: 'Nosič „{carrier}“ v poli 338 patří k typu média „{media}“. Opravte pole 337, nebo 338.',
  },
  set: { en: 'Change 337 to “{media}”', cs: 'Změnit pole 337 na „{media}“' },
});

export const rule: Rule = {
  id: 'carrier-media',
  severity: 'warning',
  title: { en: 'Media type and carrier type', cs: 'Typ média a typ nosiče' },
  description: {
    en: 'No carrier in 338 belongs to a media type in 337.',
    cs: 'Žádný nosič v poli 338 nepatří k typu média v poli 337.',
  },
  flavours: MARC21_BIB,
  each: 'record',
  check(review) {
    const [occurrence] = review.data('337');
    if (!occurrence) return;
    const given = typeCodes(review, '337');
    const carriers = review.once(carrierCodes);
    const [first] = carriers;
    if (!first || given.length === 0 || carriers.some(({ media }) => given.includes(media))) return;
    const { codelists } = review.specification;
    const media = codelists.get('rda-media')?.codes.get(first.media)?.label;
    const carrier = codelists.get('rda-carrier')?.codes.get(first.code)?.label;
    if (!media || !carrier) return;
    const subfields = withType(review, occurrence.field, first.media, media);
    const fixes = given.length === 1 ? [setSubfields(occurrence, messages.set({ media }), subfields)] : [];
    occurrence.report(messages.differs({ carrier, media }), { fixes });
  },
};
