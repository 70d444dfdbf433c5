import places from '../../../../fieldspecs/rules/places.json';
import practice from '../../../../fieldspecs/rules/practice.json';
import type { DataField, Flavour } from '../../../record/index.ts';
import { defineMessages } from '../../../record/index.ts';
import type { CodeList, CodeSpec } from '../../../spec/index.ts';
import type { Occurrence, Rule } from '../../authoring/index.ts';
import { addSubfield, changeSubfield, safe } from '../../authoring/index.ts';

const messages = defineMessages({
  unknown: {
    en: '“{notation}” is not on the list of Konspekt groups. Check it.',
    cs: '„{notation}“ není v seznamu skupin Konspektu. Ověřte znak.',
  },
  label: {
    en: 'The Konspekt group {notation} is named “{proper}”.',
    cs: 'Skupina Konspektu {notation} se nazývá „{proper}“.',
  },
  category: {
    en: 'The Konspekt group {notation} belongs to category {proper}.',
    cs: 'Skupina Konspektu {notation} patří do kategorie {proper}.',
  },
});

const CODES: Partial<Record<Flavour, { tag: string; notation: string; label: string }>> =
  places.konspektParts;

function fold(text: string): string {
  return text
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');
}

const groupsByName = new WeakMap<CodeList, Map<string, CodeSpec[]>>();

function groupsNamed(list: CodeList, name: string): readonly CodeSpec[] {
  let names = groupsByName.get(list);
  if (!names) {
    groupsByName.set(list, (names = new Map<string, CodeSpec[]>()));
    for (const group of list.codes.values()) {
      for (const key of [group.label.cs, group.label.en, ...group.aliases].map(fold))
        names.set(key, [...(names.get(key) ?? []), group]);
    }
  }
  return names.get(fold(name)) ?? [];
}

function checkLabel(occurrence: Occurrence<DataField>, code: string, list: CodeList, group: CodeSpec): void {
  const label = occurrence.filled(code);
  const proper = group.label.cs;
  if (label === proper) return;
  const named = groupsNamed(list, label ?? '');
  if (named.includes(group)) return;
  const subfield = occurrence.indexOf(code);
  const message = messages.label({ notation: group.code, proper });
  if (subfield < 0)
    return occurrence.report(message, {
      code,
      severity: 'notice',
      fixes: [safe(addSubfield(occurrence, code, proper, 1))],
    });
  occurrence.report(message, {
    subfield,
    severity: named.length > 0 ? 'warning' : 'notice',
    fixes: [changeSubfield(occurrence, subfield, proper)],
  });
}

export const rule: Rule = {
  id: 'konspekt',
  severity: 'warning',
  title: { en: 'Konspekt group', cs: 'Skupina Konspektu' },
  description: {
    en: 'The category in 072 $9 is not that of the group in $a, or $x names another group. A notation or a wording that the list lacks gets a notice, as the scheme changes.',
    cs: 'Kategorie v 072 $9 neodpovídá skupině v $a, nebo $x označuje jinou skupinu. Znak nebo znění, které v seznamu chybí, vyvolá jen upozornění, protože schéma se mění.',
  },
  scope: 'czech',
  each: 'dataField',
  where: ({ specification, tag }) => CODES[specification.flavour]?.tag === tag,
  check(occurrence) {
    const { flavour, codelists } = occurrence.review.specification;
    const codes = CODES[flavour];
    const list = codelists.get('konspekt-groups');
    const notation = codes && occurrence.filled(codes.notation)?.trim();
    if (!codes || !list || !notation || occurrence.filled('2') !== practice.konspektSource) return;
    const group = list.codes.get(notation);
    if (!group) {
      const subfield = occurrence.indexOf(codes.notation);
      const [meant] = groupsNamed(list, occurrence.filled(codes.label) ?? '');
      const fixes = meant ? [changeSubfield(occurrence, subfield, meant.code)] : [];
      return occurrence.report(messages.unknown({ notation }), { subfield, severity: 'notice', fixes });
    }
    checkLabel(occurrence, codes.label, list, group);
    const { category: proper } = group;
    const category = occurrence.filled('9');
    if (category === undefined || proper === undefined || Number(category) === Number(proper)) return;
    const subfield = occurrence.indexOf('9');
    occurrence.report(messages.category({ notation, proper }), {
      subfield,
      fixes: [changeSubfield(occurrence, subfield, proper)],
    });
  },
};
