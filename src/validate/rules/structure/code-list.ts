import type { Fix } from '../../../record/index.ts';
import { defineMessages } from '../../../record/index.ts';
import type { ValueSpec } from '../../../spec/index.ts';
import { hasCodes, judge } from '../../coded.ts';
import { changeValue, safe, setSubfields } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import type { ValueSpot } from '../../scan.ts';
import { isData } from '../../scan.ts';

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

function namesAnotherList({ owner, subfield }: ValueSpot): boolean {
  if (!isData(owner) || subfield?.list?.name !== 'languages') return false;
  return owner.field.ind2 === '7' || owner.indexOf('2') >= 0;
}

/** Languages were once written as `engfre`. */
function reportRunTogether(spot: ValueSpot, bound: ValueSpec): boolean {
  const { owner, value, code, index } = spot;
  if (!isData(owner) || !spot.subfield?.repeatable || !/^([a-z]{3}){2,}$/.test(value)) return false;
  const codes = value.match(/.../g) ?? [];
  if (!codes.every((part) => bound.list?.codes.has(part))) return false;
  const subfields = owner.field.subfields.toSpliced(
    index,
    1,
    ...codes.slice(0, 1000).map((part) => ({ code, value: part })),
  );
  const fixes = codes.length <= 1000 ? [safe(setSubfields(owner, messages.split(), subfields))] : [];
  spot.report(messages.runTogether({ place: spot.name }), { severity: 'warning', fixes });
  return true;
}

function fixesFor(spot: ValueSpot, bound: ValueSpec): Fix[] {
  const bare = spot.value.trim().replace(/[.,;]$/, '');
  const small = bare.toLowerCase();
  const tidied = [bare, small, bare.toUpperCase(), small.replace(/-+$/, '').padEnd(7, '-')];
  const meant = tidied.find((candidate) => judge(bound, candidate) === 'right');
  if (meant) return [safe(changeValue(spot, meant))];
  const named = [...(bound.list?.codes.values() ?? [])].find(
    ({ label, deprecated }) =>
      !deprecated && (label.cs.toLowerCase() === small || label.en.toLowerCase() === small),
  );
  return named ? [changeValue(spot, named.code)] : [];
}

function check(spot: ValueSpot, bound: ValueSpec): void {
  const { value } = spot;
  const verdict = judge(bound, value);
  if (verdict === 'right' || value.trim() === '') return;
  if (namesAnotherList(spot) || reportRunTogether(spot, bound)) return;
  const kind = verdict === 'unlisted' ? 'unlisted' : bound.list ? 'wrong' : 'malformed';
  // Libraries add roles of their own, and a receiving system only shows them.
  const severity = verdict === 'unlisted' ? 'notice' : spot.code === '4' ? 'warning' : 'error';
  spot.report(messages[kind]({ value, place: spot.name, name: bound.label }), {
    severity,
    fixes: fixesFor(spot, bound),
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
  values: hasCodes,
  prepareValue({ subfield, definition }) {
    const bound = subfield ?? definition;
    const codes = new Set(bound?.list?.codes.keys());
    return (spot) => {
      if (bound && !codes.has(spot.value)) check(spot, bound);
    };
  },
};
