import wording from '../../../../fieldspecs/rules/wording.json';
import { defineMessages } from '../../../record/index.ts';
import { retag } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { MARC21_BIB, at } from '../../rule.ts';

const messages = defineMessages({
  misplaced: {
    en: 'A note on an index alone belongs in 500.',
    cs: 'Poznámka pouze o rejstříku patří do pole 500.',
  },
});

const INDEX_ONLY = new RegExp(wording.indexOnlyNote, 'i');

export const rule: Rule = {
  id: 'index-note',
  severity: 'notice',
  title: { en: 'Index note in 504', cs: 'Poznámka o rejstříku v poli 504' },
  description: {
    en: '504 is for bibliographies. A note that names only an index belongs in 500.',
    cs: 'Pole 504 je určeno pro bibliografie. Poznámka pouze o rejstříku patří do pole 500.',
  },
  flavours: MARC21_BIB,
  fields: at('504'),
  checkDataField(spot) {
    if (spot.field.subfields.length > 1 || !INDEX_ONLY.test(spot.filled('a') ?? '')) return;
    spot.report(messages.misplaced(), {
      subfield: 0,
      fixes: [retag(spot, { ...spot.field, tag: '500' })],
    });
  },
};
