import headings from '../../../../../fieldspecs/rules/headings.json';
import type { DataField, Fix, Subfield } from '../../../../record/index.ts';
import { defineMessages } from '../../../../record/index.ts';
import type { Occurrence, Rule } from '../../../authoring/index.ts';
import { fix } from '../../../authoring/index.ts';
import { nameKey, partsOf, wording } from '../../../names/index.ts';

const messages = defineMessages({
  again: {
    en: '“{name}” is already in {tag}. Give all the roles there.',
    cs: '„{name}“ už je v poli {tag}. Všechny role uveďte tam.',
  },
  merge: {
    en: 'Merge into {tag}',
    cs: 'Sloučit s polem {tag}',
  },
});

const ADDED_ENTRIES = new Map(
  Object.entries(headings.addedEntries).map(([flavour, tags]) => [flavour, Object.entries(tags)]),
);

/** A role in words goes before the control subfields, a number before the role codes, a role code last. */
function withSubfield(subfields: readonly Subfield[], added: Subfield): readonly Subfield[] {
  const next = added.code >= 'a' ? /[0-24-7]/ : /4/;
  const place =
    added.code === '4' ? -1 : subfields.findIndex(({ code }, index) => index > 0 && next.test(code));
  return subfields.toSpliced(place < 0 ? Infinity : place, 0, added);
}

/** Moves the roles and the authority number to the main entry. None if anything else would be lost. */
function merge(main: Occurrence<DataField>, added: Occurrence<DataField>): Fix[] {
  const { name, role, number } = partsOf(main);
  const { field } = main;
  const extra = added.field.subfields.filter(
    ({ code, value }) =>
      !name.includes(code) && !field.subfields.some((own) => own.code === code && own.value === value),
  );
  if (extra.some(({ code }) => code !== number && !role.includes(code))) return [];
  return [
    fix(
      messages.merge({ tag: field.tag }),
      main.replace({ ...field, subfields: extra.reduce(withSubfield, field.subfields) }),
      { type: 'removeField', at: added.index },
    ),
  ];
}

function roles(occurrence: Occurrence<DataField>): string {
  const { role } = partsOf(occurrence);
  return wording(occurrence.field, (code) => role.includes(code));
}

function isNamesake(main: Occurrence<DataField>, added: Occurrence<DataField>): boolean {
  const { number } = partsOf(main);
  const [own, other] = [main.filled(number), added.filled(number)];
  return own !== undefined && other !== undefined && own !== other;
}

function checkPair(main: Occurrence<DataField>, added: Occurrence<DataField>): void {
  const { flavour, profile } = main.review.specification;
  // $5 marks the owner or annotator of one copy, $3 in MARC 21 a part of the resource.
  if (added.indexOf('5') >= 0 || (flavour === 'marc21-bib' && added.indexOf('3') >= 0)) return;
  if (isNamesake(main, added)) return;
  const key = nameKey(added);
  if (key === '' || key !== nameKey(main)) return;
  // Some agencies repeat the field for each role.
  if (!profile.czech && roles(added) !== roles(main)) return;
  const name = wording(added.field, (code) => 'ab'.includes(code));
  added.report(messages.again({ name, tag: main.field.tag }), {
    severity: profile.czech ? 'warning' : 'notice',
    fixes: merge(main, added),
  });
}

export const rule: Rule = {
  id: 'repeated-entry',
  severity: 'warning',
  title: { en: 'Main entry repeated', cs: 'Hlavní záhlaví zopakované ve vedlejším' },
  description: {
    en: 'The person, body or meeting of the main entry stands again in an added entry that names no work. Outside Czech practice this is a notice, and only where the role is the same.',
    cs: 'Osoba, korporace nebo akce z hlavního záhlaví je znovu ve vedlejším záhlaví bez názvu díla. Mimo českou praxi jde o upozornění, a to jen při shodné roli.',
  },
  flavours: ['marc21-bib', 'unimarc-bib'],
  each: 'record',
  check(review) {
    const { flavour } = review.specification;
    for (const [tag, addedTags] of ADDED_ENTRIES.get(flavour) ?? []) {
      const [main] = review.data(tag);
      if (!main) continue;
      for (const other of addedTags) for (const added of review.data(other)) checkPair(main, added);
    }
  },
};
