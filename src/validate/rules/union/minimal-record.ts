import { defineMessages, formatLocation } from '../../../record/index.ts';
import { addSubfield } from '../../fixes.ts';
import { unmetDemands } from '../../minimal-record.ts';
import type { Rule } from '../../rule.ts';
import { MARC21_BIB } from '../../rule.ts';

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
  checkRecord(scan) {
    const absent = new Set<string>();
    for (const { location, label, confirmed, usual } of unmetDemands(scan.record.leader, (tag) =>
      scan.all(tag),
    )) {
      const { tag, field, code, subfield, start } = location;
      // A missing field is reported once, and a shifted 008 by its length alone.
      if (absent.has(tag) || (field !== undefined && start !== undefined && !scan.fixed)) continue;
      if (field === undefined) absent.add(tag);
      const spot = scan.data(tag).find(({ index }) => index === field);
      const fixes = spot && usual && code && subfield === undefined ? [addSubfield(spot, code, usual)] : [];
      const message = messages.missing({ place: formatLocation(location), name: label });
      scan.report(location, message, { severity: confirmed ? 'error' : 'warning', fixes });
    }
  },
};
