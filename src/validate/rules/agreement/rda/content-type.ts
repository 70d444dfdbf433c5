import types from '../../../../../fieldspecs/rules/rda-types.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, setSubfields } from '../../../authoring/index.ts';
import { typeCodes, withType } from '../../../practice/index.ts';

const messages = defineMessages({
  differs: {
    en: 'The content type “{content}” calls for “{proper}” in Leader/06, not “{type}”. Correct one of them.',
    cs: 'Typu obsahu „{content}“ odpovídá v návěští/06 kód „{proper}“, nikoli „{type}“. Jeden z údajů opravte.',
  },
  set: { en: 'Change 336 to “{content}”', cs: 'Změnit pole 336 na „{content}“' },
});

const CONTENTS = new Map(Object.entries(types.contents));
const RECORD_TYPES = new Map(Object.entries(types.recordTypes));

export const rule: Rule = {
  id: 'content-type',
  severity: 'warning',
  title: { en: 'Type of record and content type', cs: 'Typ záznamu a typ obsahu' },
  description: {
    en: 'No content type in 336 suits the type of record in Leader/06.',
    cs: 'Žádný typ obsahu v poli 336 neodpovídá typu záznamu v návěští/06.',
  },
  flavours: MARC21_BIB,
  each: 'record',
  check(review) {
    const [occurrence] = review.data('336');
    const type = review.record.leader.charAt(6);
    const suitable = CONTENTS.get(type);
    if (!occurrence || !suitable) return;
    const given = typeCodes(review, '336');
    if (given.some((code) => suitable.includes(code))) return;
    const [[first = ''], [usual = '']] = [given, suitable];
    const codes = review.specification.codelists.get('rda-content')?.codes;
    const [proper, content, wanted] = [
      RECORD_TYPES.get(first),
      codes?.get(first)?.label,
      codes?.get(usual)?.label,
    ];
    if (!proper || !content || !wanted) return;
    const subfields = withType(review, occurrence.field, usual, wanted);
    // No fix changes the leader, as that would give the codes in 008 other meanings.
    const fixes =
      given.length === 1 ? [setSubfields(occurrence, messages.set({ content: wanted }), subfields)] : [];
    occurrence.report(messages.differs({ content, proper, type }), { fixes });
  },
};
