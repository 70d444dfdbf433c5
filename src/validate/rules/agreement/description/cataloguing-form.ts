import {
  LEADER_LENGTH,
  LEADER_TAG,
  defineMessages,
  overwrite,
  showBlanks,
} from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, addSubfield, at, fix } from '../../../authoring/index.ts';
import { followsRda } from '../../../practice/index.ts';

const messages = defineMessages({
  leader: {
    en: '040 $e says RDA, so Leader/18 should be “i”, not “{value}”.',
    cs: 'Podle 040 $e jde o záznam RDA, na pozici 18 návěští proto patří „i“, nikoli „{value}“.',
  },
  conventions: {
    en: 'Leader/18 and fields 264 and 336 are those of RDA. Add 040 $e rda.',
    cs: 'Návěští/18 i pole 264 a 336 odpovídají pravidlům RDA. Doplňte 040 $e rda.',
  },
  setLeader: { en: 'Set Leader/18 to i', cs: 'Nastavit návěští/18 na i' },
});

export const rule: Rule = {
  id: 'cataloguing-form',
  severity: 'warning',
  title: { en: 'Leader/18 and 040 $e', cs: 'Návěští/18 a podpole 040 $e' },
  description: {
    en: '040 $e says RDA and Leader/18 says AACR2 or, in Czech practice, anything but ISBD. A Czech record with the fields of RDA and no 040 $e gets a notice.',
    cs: 'Podpole 040 $e uvádí RDA, ale návěští/18 uvádí AACR2 nebo (v české praxi) cokoli jiného než ISBD. Český záznam s poli RDA a bez 040 $e vyvolá upozornění.',
  },
  flavours: MARC21_BIB,
  each: 'dataField',
  where: at('040'),
  check(occurrence) {
    const { review, field, repetition } = occurrence;
    const { leader } = review.record;
    const form = leader.charAt(18);
    const { czech } = review.specification.profile;
    if (repetition > 0 || leader.length !== LEADER_LENGTH) return;
    if (!followsRda(field)) {
      if (!czech || form !== 'i' || occurrence.indexOf('e') >= 0 || !review.has('264') || !review.has('336'))
        return;
      occurrence.report(messages.conventions(), {
        code: 'e',
        severity: 'notice',
        fixes: [addSubfield(occurrence, 'e', 'rda')],
      });
    } else if (form === 'a' || (czech && form !== 'i' && form !== 'c')) {
      const fixes = [fix(messages.setLeader(), { type: 'setLeader', value: overwrite(leader, 18, 'i') })];
      review.report({ tag: LEADER_TAG, start: 18, end: 18 }, messages.leader({ value: showBlanks(form) }), {
        fixes,
      });
    }
  },
};
