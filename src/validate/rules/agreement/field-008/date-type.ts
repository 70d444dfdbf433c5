import practice from '../../../../../fieldspecs/rules/practice.json';
import type { Label } from '../../../../record/index.ts';
import { defineMessages, showBlanks } from '../../../../record/index.ts';
import type { DataElement, Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, setPosition } from '../../../authoring/index.ts';
import { imprintDates, imprintYears } from '../../../practice/index.ts';

const messages = defineMessages({
  form: {
    en: 'With type of date “{type}”, date {number} must be {expected}, not “{value}”. Correct the date or its type.',
    cs: 'Při typu data „{type}“ patří do data {number} {expected}, nikoli „{value}“. Opravte datum, nebo jeho typ.',
  },
  order: {
    en: 'With type of date “{type}”, the dates {first} and {second} are in the wrong order.',
    cs: 'Při typu data „{type}“ jsou data {first} a {second} v nesprávném pořadí.',
  },
});

interface DateForm {
  readonly pattern: RegExp;
  readonly label: Label;
  readonly write?: string;
}

const FORMS = new Map<string, DateForm>(
  Object.entries(practice.dateForms).map(([name, form]) => [
    name,
    { ...form, pattern: new RegExp(form.pattern) },
  ]),
);
const TYPES = new Map<string, { date1: string; date2: string; order?: string }>(
  Object.entries(practice.dateTypes),
);
const MONOGRAPH_TYPES = Object.keys(practice.monographDateTypes);

/** Patterns of 008/06-14, each with the type of date that would suit its dates. */
const OTHER_TYPES: readonly (readonly [RegExp, string])[] = [
  [/^[cu]\w{4}(?!9999)\d{4}/, 'd'],
  [/^[du]\w{4}9999/, 'c'],
  [/^[eikmnpqrt]\d\w{3} {4}/, 's'],
];

function checkDate(field008: DataElement, number: 1 | 2, form: DateForm | undefined): boolean {
  const start = number === 1 ? 7 : 11;
  const value = field008.value.slice(start, start + 4);
  if (!form || form.pattern.test(value) || value === '||||') return true;
  if (field008.positionFaults.some(({ position }) => position.start === start)) return false;
  const dates = field008.value.slice(6, 15);
  const otherType = OTHER_TYPES.find(([pattern]) => pattern.test(dates))?.[1];
  const write = form.write ?? (number === 1 ? imprintYears(field008.occurrence.review)[0] : undefined);
  const stated = value === '    ' && number === 1 ? imprintDates(field008.occurrence.review) : undefined;
  const fixes = stated
    ? [setPosition(field008, 6, stated)]
    : [
        ...(otherType ? [setPosition(field008, 6, otherType)] : []),
        ...(write ? [setPosition(field008, start, write)] : []),
      ];
  const values = { type: dates.charAt(0), number, expected: form.label, value: showBlanks(value) };
  field008.report(messages.form(values), { start, end: start + 3, fixes });
  return false;
}

export const rule: Rule = {
  id: 'date-type',
  severity: 'warning',
  title: { en: 'Dates and their type', cs: 'Data a jejich typ' },
  description: {
    en: 'The two dates in 008/07-14 are not what the type of date in 008/06 calls for, or are in the wrong order.',
    cs: 'Data v 008/07-14 neodpovídají typu data v 008/06, nebo jsou v nesprávném pořadí.',
  },
  flavours: MARC21_BIB,
  each: 'record',
  check({ field008, record }) {
    const type = field008?.value.charAt(6) ?? '';
    const expected = TYPES.get(type);
    if (!field008 || !expected || (record.leader[7] === 'm' && MONOGRAPH_TYPES.includes(type))) return;
    const right = [
      checkDate(field008, 1, FORMS.get(expected.date1)),
      checkDate(field008, 2, FORMS.get(expected.date2)),
    ];
    if (right.includes(false) || !expected.order) return;
    const [first, second] = [field008.value.slice(7, 11), field008.value.slice(11, 15)];
    const [earlier, later] = expected.order === 'rising' ? [first, second] : [second, first];
    if (!(Number(earlier.replaceAll('u', '0')) > Number(later.replaceAll('u', '9')))) return;
    const fixes = first === '9999' ? [] : [setPosition(field008, 7, second + first)];
    field008.report(messages.order({ type, first, second }), { start: 7, end: 14, fixes });
  },
};
