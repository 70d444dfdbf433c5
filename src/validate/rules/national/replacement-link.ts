import practice from '../../../../fieldspecs/rules/practice.json';
import { controlValue, defineMessages, overwrite, showBlanks } from '../../../record/index.ts';
import type { Rule } from '../../authoring/index.ts';
import { AUTHORITIES, at, fix, removeField } from '../../authoring/index.ts';

const messages = defineMessages({
  notDeleted: {
    en: '901 belongs only in a deleted record, but Leader/05 is “{status}”. Delete the record, or remove the field.',
    cs: 'Pole 901 patří jen do zrušeného záznamu, ale návěští/05 je „{status}“. Záznam zrušte, nebo pole odstraňte.',
  },
  itself: {
    en: '901 must give the number of the record that was kept, not this record’s own.',
    cs: 'Pole 901 má uvádět číslo zachovaného záznamu, nikoli číslo tohoto záznamu.',
  },
  markDeleted: { en: 'Mark the record as deleted', cs: 'Označit záznam jako zrušený' },
});

export const rule: Rule = {
  id: 'replacement-link',
  severity: 'warning',
  title: { en: 'Link from a deleted authority', cs: 'Vazba ze zrušené autority' },
  description: {
    en: '901 points from a deleted duplicate to the record that was kept, so it stands only in a deleted record.',
    cs: 'Pole 901 odkazuje ze zrušené duplicity na zachovaný záznam, a patří proto jen do zrušeného záznamu.',
  },
  scope: 'czech',
  flavours: AUTHORITIES,
  each: 'dataField',
  where: at('901'),
  check(occurrence) {
    const { record } = occurrence.review;
    const status = record.leader[5] ?? ' ';
    if (!practice.deletedStatus.includes(status)) {
      const deleted = fix(messages.markDeleted(), {
        type: 'setLeader',
        value: overwrite(record.leader, 5, 'd'),
      });
      occurrence.report(messages.notDeleted({ status: showBlanks(status) }), {
        fixes: [removeField(occurrence), deleted],
      });
    }
    const kept = occurrence.filled('a');
    if (kept !== undefined && kept === controlValue(record, '001'))
      occurrence.report(messages.itself(), { subfield: occurrence.indexOf('a') });
  },
};
