import places from '../../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { atPlaces, changeValue, safe } from '../../../authoring/index.ts';
import { describePeriod, periodCode, yearsOf } from '../../../coded/index.ts';

const messages = defineMessages({
  malformed: {
    en: '“{value}” is not a time period code. Write two codes, start and end, such as x3x4 for 1930-1949.',
    cs: '„{value}“ není kód časového období. Zapište dva kódy, počátek a konec, např. x3x4 pro léta 1930-1949.',
  },
  order: {
    en: 'The period “{value}” ends before it starts. Swap its two codes.',
    cs: 'Období „{value}“ končí dříve, než začíná. Oba kódy prohoďte.',
  },
  open: {
    en: 'The code table has no “--” for an open start. Give the earliest period that the resource covers.',
    cs: 'Tabulka kódů nezná „--“ pro otevřený počátek. Uveďte nejstarší období, kterého se dokument týká.',
  },
});

export const rule: Rule = {
  id: 'period-code',
  severity: 'error',
  title: { en: 'Time period code', cs: 'Kód časového období' },
  description: {
    en: '045 $a is not two period codes, start and end. The wrong order, and -- for an open start, get a warning.',
    cs: 'Podpole 045 $a netvoří dva kódy období, počátek a konec. Obrácené pořadí a zápis -- pro otevřený počátek vyvolají jen varování.',
  },
  each: 'element',
  where: atPlaces(places.period),
  check(element) {
    const { value } = element;
    const [start, end] = [value.slice(0, 2), value.slice(2)];
    if (yearsOf(end) && start === '--')
      return element.report(messages.open(), {
        severity: 'warning',
        fixes: [changeValue(element, `a0${end}`)],
      });
    if (describePeriod(value) || value.trim() === '') return;
    if (yearsOf(start) && yearsOf(end)) {
      return element.report(messages.order({ value }), {
        severity: 'warning',
        fixes: [changeValue(element, end + start)],
      });
    }
    const small = value.trim().toLowerCase();
    const meant = [small, small + small, periodCode(value) ?? ''].find((code) => describePeriod(code));
    element.report(messages.malformed({ value }), {
      fixes: meant ? [safe(changeValue(element, meant), meant === small)] : [],
    });
  },
};
