import form from '../../../../fieldspecs/form.json';
import type { DataField, Flavour, Label, Language } from '../../../record/index.ts';
import { LEADER_TAG, fold, valuesAt } from '../../../record/index.ts';
import type { FieldSpec, Named, SubfieldSpec } from '../../../spec/index.ts';
import { describePeriod, periodCode } from '../../../validate/index.ts';
import type { Typed } from '../../../formats/index.ts';
import { newField, withPick, withSubfields, withValue } from '../../../formats/index.ts';
import { cataloguingLanguage, offerKind, valueOffers } from '../../../inspect/index.ts';
import { currentRecord } from '../../commands/cursor.ts';
import type { Option } from '../../controls/options.ts';
import { matching } from '../../controls/options.ts';
import { t } from '../../translate.ts';
import { workspace } from '../../workspace.ts';
import { headingSource } from '../headings/heading-source.ts';
import type { Source } from './ListedInput.tsx';
import type { Row } from '../row.ts';
import { commit } from '../row.ts';

const PERIODS: Partial<Record<Flavour, string>> = form.periods;

/** A subfield in the form, with the definitions that hold for it. */
export interface Slot {
  readonly row: Row;
  readonly field: DataField;
  readonly at: number;
  readonly owner: FieldSpec | undefined;
  readonly definition: SubfieldSpec | undefined;
}

export function commitTyped(row: Row, { field, subfield }: Typed, caret?: 'start'): void {
  commit(row, field, { focus: { tag: field.tag, field: row.index, subfield }, caret });
}

function termLanguage(): Language {
  const context = workspace.offerContext();
  return context ? cataloguingLanguage(context) : 'en';
}

function isPeriod({ row, field, definition }: Slot): boolean {
  return PERIODS[row.specification.flavour] === `${field.tag}$${definition?.code}`;
}

function periodSource({ row, field, at }: Slot): Source {
  const options = (query: string): Option[] => {
    const record = currentRecord();
    const periods = query ? [query] : record ? valuesAt(record, form.periodTerms) : [];
    return periods.flatMap((period) => {
      const code = periodCode(period);
      const words = code && describePeriod(code);
      const choose = (): void => commit(row, withValue(field, at, code ?? ''));
      return words ? [{ code, label: t(words), choose }] : [];
    });
  };
  return { preselect: true, options };
}

function embeddedTagSource({ row, field, at }: Slot): Source {
  const choose = (definition: FieldSpec): void => {
    const inner = newField(definition.tag, definition);
    if (inner.kind === 'control') return commit(row, withValue(field, at, inner.tag));
    const opened = withValue(field, at, inner.tag + inner.ind1 + inner.ind2);
    const isEmpty = (field.subfields[at + 1]?.code ?? '1') === '1';
    const offered = isEmpty ? inner.subfields.filter(({ value }) => value === '') : [];
    commitTyped(row, { field: withSubfields(opened, at + 1, offered).field, subfield: at + 1 });
  };
  const fields = (): FieldSpec[] =>
    [...row.specification.fields.values()].filter(({ tag }) => tag !== LEADER_TAG);
  return {
    preselect: true,
    options: (query) =>
      matching(fields(), query, ({ tag }) => tag).map((one) => ({
        code: one.tag,
        label: t(one.label),
        choose: () => choose(one),
      })),
  };
}

/** A computed value is for an empty subfield only, while usual values narrow as the cataloguer types. */
function offerSource({ row, field, at, definition }: Slot): Source | undefined {
  const offers = offerKind(row.specification.flavour, field.tag, definition?.code ?? '');
  if (!offers) return undefined;
  const options = (query: string): Option[] => {
    const context = workspace.offerContext();
    if (!context || (query && offers === 'computed')) return [];
    const all = valueOffers(context, field, at).map((one) => ({
      ...one,
      label: { cs: one.value, en: one.value },
    }));
    const found = matching(all, query);
    if (found.every(({ value }) => value === query)) return [];
    return found.map((one) => ({ label: one.value, choose: () => commit(row, one.field) }));
  };
  // Any text may be meant, so only a value that merely finishes it is highlighted.
  const preselect = (query: string): boolean =>
    query ? fold(options(query)[0]?.label ?? '').startsWith(fold(query)) : offers === 'computed';
  return { offers, preselect, options };
}

/** Undefined for a subfield of free text for which nothing is offered. */
export function sourceFor(slot: Slot): Source | undefined {
  const { row, field, at, owner, definition } = slot;
  if (!definition) return undefined;
  if (definition.embeds) return embeddedTagSource(slot);
  if (isPeriod(slot)) return periodSource(slot);
  const list = definition.picks?.list ?? definition.list;
  if (!list) {
    const completes = row.hasAuthorities && row.specification.flavour === 'marc21-bib';
    return (completes ? headingSource(row, field, at) : undefined) ?? offerSource(slot);
  }
  const options = (query: string): Option[] =>
    matching(list.codes.values(), query, ({ code }) => code)
      .filter(({ deprecated }) => !deprecated)
      .map((choice) => ({
        code: choice.code === choice.label.cs ? undefined : choice.code,
        label: t(choice.label),
        choose: () => commitTyped(row, withPick(field, at, owner, definition, choice, termLanguage())),
      }));
  return { preselect: definition.picks !== undefined || definition.binding !== 'suggestions', options };
}

const shortLabel = (named: Named | undefined): Label | undefined => named?.short ?? named?.label;

/** A code in words, to stand beside it. The names of sources would only crowd the form. */
export function meaningOf(slot: Slot, value: string): string | undefined {
  const { definition, row } = slot;
  const label = definition?.embeds
    ? shortLabel(row.specification.fields.get(value.slice(0, 3)))
    : isPeriod(slot)
      ? describePeriod(value)
      : definition?.binding === 'suggestions' || definition?.code === '2'
        ? undefined
        : shortLabel(definition?.list?.codes.get(value));
  return label && t(label) !== value ? t(label) : undefined;
}
