import type { DataField } from '../../../../record/index.ts';
import { defineMessages } from '../../../../record/index.ts';
import type { Occurrence, Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, at, changeSubfield, fix, setSubfields } from '../../../authoring/index.ts';
import { isRdaRecord } from '../../../practice/index.ts';

const messages = defineMessages({
  year: {
    en: '“{value}” is not a whole year. Write four digits, or an estimate in square brackets.',
    cs: '„{value}“ není celý rok. Zapište čtyři číslice, nebo odhad v hranatých závorkách.',
  },
  roundBrackets: {
    en: 'A supplied year takes square brackets, not round ones: {proper}',
    cs: 'Doplněný rok patří do hranatých závorek, nikoli kulatých: {proper}',
  },
  misplaced: { en: 'The year belongs in {tag} $c.', cs: 'Rok vydání patří do podpole {tag} $c.' },
  moveYear: { en: 'Move the year to $c', cs: 'Přesunout rok do $c' },
  rda: {
    en: 'An RDA record gives its imprint in 264, not in 260.',
    cs: 'V záznamu RDA patří nakladatelské údaje do pole 264, nikoli 260.',
  },
  aacr: {
    en: 'Leader/18 says AACR2, which gives the imprint in 260, not in 264.',
    cs: 'Podle návěští/18 jde o záznam AACR2, v němž nakladatelské údaje patří do pole 260, nikoli 264.',
  },
  to264: { en: 'Make it a 264 with second indicator 1', cs: 'Změnit na pole 264 s druhým indikátorem 1' },
});

function checkTag(occurrence: Occurrence<DataField>): void {
  const { field, review } = occurrence;
  if (occurrence.repetition > 0 || (review.has('260') && review.has('264'))) return;
  const isRda = isRdaRecord(review);
  if (field.tag === '264' && !isRda && review.record.leader[18] === 'a')
    occurrence.report(messages.aacr(), { severity: 'notice' });
  if (field.tag !== '260' || !isRda) return;
  const fits = field.subfields.every(({ code }) => 'abc3'.includes(code)) && occurrence.indexOf('a') >= 0;
  // The first indicator of 260 once had values that 264 never had.
  const ind1 = /[23]/.test(field.ind1) ? field.ind1 : ' ';
  const fixes = fits
    ? [fix(messages.to264(), occurrence.replace({ ...field, tag: '264', ind1, ind2: '1' }))]
    : [];
  occurrence.report(messages.rda(), { severity: 'notice', fixes });
}

export const rule: Rule = {
  id: 'imprint-form',
  severity: 'warning',
  title: { en: 'Form of the imprint', cs: 'Tvar nakladatelských údajů' },
  description: {
    en: 'In 260 or 264, a year does not have four digits, or stands in round brackets or in the wrong subfield. A 260 in an RDA record, and a 264 in an AACR2 record, get a notice.',
    cs: 'V poli 260 nebo 264 nemá rok čtyři číslice, nebo je v kulatých závorkách či v nesprávném podpoli. Pole 260 v záznamu RDA a pole 264 v záznamu AACR2 vyvolají upozornění.',
  },
  flavours: MARC21_BIB,
  each: 'dataField',
  where: at('260', '264'),
  check(occurrence) {
    checkTag(occurrence);
    const { tag, subfields } = occurrence.field;
    const date = occurrence.indexOf('c');
    const subfield = date < 0 ? subfields.length - 1 : date;
    const { code = '', value = '' } = subfields[subfield] ?? {};
    if (date >= 0) {
      if (/^(1\d\d|20\d|\d{5})\.?$/.test(value)) occurrence.report(messages.year({ value }), { subfield });
      if (!value.startsWith('(')) return;
      const proper = value.replace(/^\((\d{4}\??)\)(\.?)$/, '[$1]$2');
      if (proper !== value)
        occurrence.report(messages.roundBrackets({ proper }), {
          subfield,
          fixes: [changeSubfield(occurrence, subfield, proper)],
        });
      return;
    }
    const [, name, year] = /^(.+,) (\[?(?:1[5-9]|20)\d\d\]?\.?)$/.exec(value) ?? [];
    if (!name || !year || !'ab'.includes(code)) return;
    const parted = subfields.toSpliced(subfield, 1, { code, value: name }, { code: 'c', value: year });
    occurrence.report(messages.misplaced({ tag }), {
      subfield,
      fixes: [setSubfields(occurrence, messages.moveYear(), parted)],
    });
  },
};
