import headings from '../../../../../fieldspecs/rules/headings.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, addSubfield, at } from '../../../authoring/index.ts';
import { nameKey, partsOf, wording } from '../../../names/index.ts';
import { isRdaRecord } from '../../../practice/index.ts';

const messages = defineMessages({
  missing: {
    en: '“{name}” has no role. Add its code in $4.',
    cs: 'U jména „{name}“ chybí role. Doplňte její kód do $4.',
  },
});

export const rule: Rule = {
  id: 'relator-missing',
  severity: 'notice',
  title: { en: 'Name without a role', cs: 'Jméno bez role' },
  description: {
    en: 'In an RDA record a person or body in 1XX or 7XX has no role in $4 or $e.',
    cs: 'V záznamu podle RDA nemá osoba nebo korporace v poli 1XX či 7XX roli v $4 ani $e.',
  },
  flavours: MARC21_BIB,
  scope: 'czech',
  each: 'dataField',
  where: at(...headings.withRole),
  check(occurrence) {
    const { field, review } = occurrence;
    const { role } = partsOf(occurrence);
    if (field.subfields.some(({ code }) => role.includes(code) || 'i5'.includes(code))) return;
    if (!isRdaRecord(review) || nameKey(occurrence) === '') return;
    const name = wording(field, (code) => code === 'a');
    occurrence.report(messages.missing({ name }), {
      code: '4',
      fixes: field.tag === '100' ? [addSubfield(occurrence, '4', headings.usualRole)] : [],
    });
  },
};
