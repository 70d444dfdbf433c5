import type { Fix } from '../../../../record/index.ts';
import { defineMessages } from '../../../../record/index.ts';
import type { ValueSpec } from '../../../../spec/index.ts';
import type { DataElement, Rule } from '../../../authoring/index.ts';
import { changeValue, isData, safe, setSubfields } from '../../../authoring/index.ts';
import { countriesMeant, hasCodes, judge } from '../../../coded/index.ts';

const messages = defineMessages({
  wrong: {
    en: '“{value}” is not a valid value of {place} ({name}). Choose one from the list.',
    cs: '„{value}“ není platná hodnota údaje {place} ({name}). Vyberte hodnotu ze seznamu.',
  },
  malformed: {
    en: '“{value}” does not have the form that {place} ({name}) takes. Correct it.',
    cs: '„{value}“ nemá tvar předepsaný pro {place} ({name}). Opravte zápis.',
  },
  unlisted: {
    en: '“{value}” is not among the usual values of {place} ({name}). Check it.',
    cs: '„{value}“ nepatří mezi obvyklé hodnoty údaje {place} ({name}). Ověřte ji.',
  },
  runTogether: {
    en: '{place} holds several codes in a row. Give each its own subfield.',
    cs: 'V podpoli {place} je několik kódů za sebou. Zapište každý do samostatného podpole.',
  },
  split: { en: 'Split into subfields', cs: 'Rozdělit do podpolí' },
});

function namesAnotherList({ occurrence, subfield }: DataElement): boolean {
  if (!isData(occurrence) || subfield?.list?.name !== 'languages') return false;
  return occurrence.field.ind2 === '7' || occurrence.indexOf('2') >= 0;
}

/** Languages were once written as `engfre`. */
function reportRunTogether(element: DataElement, bound: ValueSpec): boolean {
  const { occurrence, value, code, index } = element;
  if (!isData(occurrence) || !element.subfield?.repeatable || !/^([a-z]{3}){2,}$/.test(value)) return false;
  const codes = value.match(/.../g) ?? [];
  if (!codes.every((part) => bound.list?.codes.has(part))) return false;
  const subfields = occurrence.field.subfields.toSpliced(
    index,
    1,
    ...codes.slice(0, 1000).map((part) => ({ code, value: part })),
  );
  // Old records of translations put the original language in $a too, after that of the text.
  const mayHoldOriginal = code === 'a' && occurrence.field.ind1 === '1' && occurrence.indexOf('h') < 0;
  const fixes =
    codes.length <= 1000
      ? [safe(setSubfields(occurrence, messages.split(), subfields), !mayHoldOriginal)]
      : [];
  element.report(messages.runTogether({ place: element.name }), { severity: 'warning', fixes });
  return true;
}

function fixesFor(element: DataElement, bound: ValueSpec): Fix[] {
  const bare = element.value.trim().replace(/[.,;]$/, '');
  const countries = countriesMeant(bound, bare);
  if (countries?.codes.length)
    return countries.codes.map((code, at) => safe(changeValue(element, code), countries.sure && at === 0));
  const small = bare.toLowerCase();
  const tidied = [bare, small, bare.toUpperCase(), small.replace(/-+$/, '').padEnd(7, '-')];
  const meant = tidied.find((candidate) => judge(bound, candidate) === 'right');
  if (meant) return [safe(changeValue(element, meant))];
  const named = [...(bound.list?.codes.values() ?? [])].find(
    ({ label, deprecated }) =>
      !deprecated && (label.cs.toLowerCase() === small || label.en.toLowerCase() === small),
  );
  return named ? [changeValue(element, named.code)] : [];
}

function checkUnlisted(element: DataElement, bound: ValueSpec): void {
  const { value } = element;
  const verdict = judge(bound, value);
  if (verdict === 'right' || value.trim() === '') return;
  if (namesAnotherList(element) || reportRunTogether(element, bound)) return;
  const kind = verdict === 'unlisted' ? 'unlisted' : bound.list ? 'wrong' : 'malformed';
  // An unknown relator code in $4 gets only a warning: libraries add their own, and other systems merely
  // display them.
  const severity = verdict === 'unlisted' ? 'notice' : element.code === '4' ? 'warning' : 'error';
  element.report(messages[kind]({ value, place: element.name, name: bound.label }), {
    severity,
    fixes: () => fixesFor(element, bound),
  });
}

export const rule: Rule = {
  id: 'code-list',
  severity: 'error',
  title: { en: 'Value not on its list', cs: 'Hodnota mimo číselník' },
  description: {
    en: 'A subfield that takes a code holds something else. Where the list is open, the finding is a notice; for a relator code it is a warning.',
    cs: 'Podpole určené pro kód obsahuje něco jiného. U otevřeného seznamu jde jen o upozornění, u kódu role o varování.',
  },
  reach: 'embedded',
  each: 'element',
  where: hasCodes,
  check(element) {
    const bound = element.subfield ?? element.occurrence.definition;
    // A withdrawn code is still on the list, and is reported by `obsolete-code`.
    if (bound && !bound.list?.codes.has(element.value)) checkUnlisted(element, bound);
  },
};
