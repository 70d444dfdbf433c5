import wording from '../../../../../fieldspecs/rules/wording.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, at, retag } from '../../../authoring/index.ts';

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
  each: 'dataField',
  where: at('504'),
  check(occurrence) {
    if (occurrence.field.subfields.length > 1 || !INDEX_ONLY.test(occurrence.filled('a') ?? '')) return;
    occurrence.report(messages.misplaced(), {
      subfield: 0,
      fixes: [retag(occurrence, { ...occurrence.field, tag: '500' })],
    });
  },
};
