import { defineMessages } from '../../../../../record/index.ts';
import type { Rule } from '../../../../authoring/index.ts';
import { MARC21_BIB, setPosition } from '../../../../authoring/index.ts';
import { noteOnIndex } from '../../../../practice/index.ts';

const messages = defineMessages({
  notCoded: {
    en: 'The note in {tag} names an index, but 008/31 says there is none. Set it to 1.',
    cs: 'Poznámka v poli {tag} uvádí rejstřík, ale podle 008/31 dokument rejstřík nemá. Nastavte hodnotu 1.',
  },
});

export const rule: Rule = {
  id: 'index-code',
  severity: 'warning',
  title: { en: 'Index in 008 and the notes', cs: 'Rejstřík v poli 008 a v poznámkách' },
  description: {
    en: 'A note in 500 or 504 says that a book or map has an index, and 008/31 says it has none.',
    cs: 'Poznámka v poli 500 nebo 504 uvádí, že kniha nebo mapa má rejstřík, ale podle 008/31 ho nemá.',
  },
  flavours: MARC21_BIB,
  each: 'record',
  check(review) {
    const { field008 } = review;
    if (field008?.value[31] !== '0') return;
    const note = noteOnIndex(review);
    if (note)
      field008.report(messages.notCoded({ tag: note.field.tag }), {
        start: 31,
        end: 31,
        fixes: [setPosition(field008, 31, '1')],
      });
  },
};
