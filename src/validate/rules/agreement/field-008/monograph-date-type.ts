import practice from '../../../../../fieldspecs/rules/practice.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, setPosition } from '../../../authoring/index.ts';

const messages = defineMessages({
  continuing: {
    en: 'The type of date “{type}” describes a continuing resource, but this is a monograph. Use “{proper}”.',
    cs: 'Typ data „{type}“ patří pokračujícím zdrojům, ale toto je monografie. Použijte „{proper}“.',
  },
});

const SUCCESSORS = new Map(Object.entries(practice.monographDateTypes));

export const rule: Rule = {
  id: 'monograph-date-type',
  severity: 'warning',
  title: { en: 'Serial type of date in a monograph', cs: 'Seriálový typ data u monografie' },
  description: {
    en: '008/06 is c or d in a monograph. They once meant a copyright date and a detailed date, which are t and e today.',
    cs: 'Monografie má v 008/06 kód c nebo d. Dříve znamenaly datum copyrightu a podrobné datum, pro která dnes slouží t a e.',
  },
  flavours: MARC21_BIB,
  each: 'record',
  check({ field008, record }) {
    const type = field008?.value.charAt(6) ?? '';
    const successor = SUCCESSORS.get(type);
    if (!field008 || !successor || record.leader[7] !== 'm') return;
    const second = field008.value.slice(11, 15);
    const isRange = second === '9999' || (type === 'd' && /^(1[4-9]|20)/.test(second));
    const proper = second.trim() === '' ? 's' : isRange ? 'm' : successor;
    const fixes = [...new Set([proper, successor])].map((code) => setPosition(field008, 6, code));
    field008.report(messages.continuing({ type, proper }), { start: 6, end: 6, fixes });
  },
};
