import { defineMessages, formatLocation } from '../../../record/index.ts';
import type { Rule } from '../../authoring/index.ts';
import { MARC21_BIB, addSubfield } from '../../authoring/index.ts';
import { unmetDemands } from '../../practice/index.ts';

const messages = defineMessages({
  missing: {
    en: 'The union catalogue asks for {place}: {name}. Add it.',
    cs: 'Souborný katalog vyžaduje údaj {place}: {name}. Doplňte ho.',
  },
});

export const rule: Rule = {
  id: 'minimal-record',
  severity: 'error',
  title: { en: 'Minimal record', cs: 'Minimální záznam' },
  description: {
    en: 'The record lacks a part of the minimal record of the union catalogue. A demand that no published source confirms for this kind of record gets a warning.',
    cs: 'V záznamu chybí údaj minimálního záznamu pro Souborný katalog ČR. Požadavek, který pro tento druh záznamu nepotvrzuje žádný zveřejněný pramen, vyvolá jen varování.',
  },
  scope: 'optional',
  flavours: MARC21_BIB,
  each: 'record',
  check(review) {
    const absent = new Set<string>();
    for (const { location, label, confirmed, usual } of unmetDemands(review.record.leader, (tag) =>
      review.all(tag),
    )) {
      const { tag, field, code, subfield, start } = location;
      // A missing field is reported only once. The positions of an 008 of the wrong length cannot be trusted,
      // and `coded-length` reports it.
      if (absent.has(tag) || (field !== undefined && start !== undefined && !review.field008)) continue;
      if (field === undefined) absent.add(tag);
      const occurrence = review.data(tag).find(({ index }) => index === field);
      const fixes =
        occurrence && usual && code && subfield === undefined ? [addSubfield(occurrence, code, usual)] : [];
      const message = messages.missing({ place: formatLocation(location), name: label });
      review.report(location, message, { severity: confirmed ? 'error' : 'warning', fixes });
    }
  },
};
