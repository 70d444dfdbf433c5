import type { DataField, Subfield } from '../../record/index.ts';
import { dataFields } from '../../record/index.ts';
import { warnOfCode } from '../coded/positions.ts';
import type { FieldRule } from '../crosswalk/rules.ts';
import type { ConversionState } from '../state/conversion-state.ts';
import { FieldWriter } from '../fields/field-writer.ts';

// Fields whose codes go to 008, to a field of 04X, or to both.

function countFilled({ subfields }: DataField, code?: string): number {
  let count = 0;
  for (const subfield of subfields) {
    if ((code === undefined || subfield.code === code) && subfield.value.trim() !== '') count++;
  }
  return count;
}

function firstFilled({ subfields }: DataField, code: string): number {
  return subfields.findIndex((subfield) => subfield.code === code && subfield.value.trim() !== '');
}

function setGeneral(state: ConversionState, index: number, start: number, value: string): void {
  const { general } = state.fixed;
  general.set(start, value);
  state.converted(index, general.field, state.trace && { start, end: start + value.length - 1 });
}

/** The language of the original ($c) comes before that of an intermediate text ($b). */
function languageOrder(subfields: readonly Subfield[]): number[] {
  const lastOriginal = subfields.findLastIndex(({ code }) => code === 'c');
  const place = (index: number): number =>
    subfields[index]?.code === 'b' && index < lastOriginal ? lastOriginal + 0.5 : index;
  return [...subfields.keys()].sort((a, b) => place(a) - place(b));
}

/** 101: the first $a goes to 008/35-37, and all codes to 041 if there is more than one subfield. */
export function language(state: ConversionState, source: DataField, rule: FieldRule): void {
  const { subfields } = source;
  const first = state.fixed.general.isFree(35) ? firstFilled(source, 'a') : -1;
  if (first >= 0)
    setGeneral(
      state,
      first,
      35,
      state
        .text(subfields[first]?.value ?? '', first)
        .slice(0, 3)
        .padEnd(3),
    );
  if (first >= 0 && subfields.length === 1) return;

  const writer = new FieldWriter(state, rule, source);
  // A second 101 has no place in 008, so it gives an 041 whatever it holds.
  const alone = (first >= 0 || state.fixed.general.isFree(35)) && countFilled(source) === 1;
  for (const index of languageOrder(subfields)) {
    const subfield = subfields[index] as Subfield;
    if (!alone || subfield.value.trim() === '' || rule.subfields.get(subfield.code)?.omit)
      writer.convert(index, subfield);
    else if (index !== first) state.report(index, subfield.value);
  }
  if (writer.find('2')) writer.field.ind2 = '7';
  writer.finish();
}

/** 102: the first country goes to 008/15-17, and all to 044 if there are several. */
export function country(state: ConversionState, source: DataField, rule: FieldRule): void {
  const countries = state.rules.codes.get('country');
  const writer = new FieldWriter(state, rule, source);
  const isRepeat = state.isRepeat(source.tag);
  const listed = isRepeat || countFilled(source, 'a') > 1;
  const first = isRepeat ? -1 : firstFilled(source, 'a');
  source.subfields.forEach((subfield, index) => {
    const iso = subfield.value.trim();
    if (subfield.code !== 'a' || iso === '') return writer.convert(index, subfield);
    const code = countries?.get(iso) ?? countries?.get(iso.toUpperCase());
    if (index === first) {
      setGeneral(state, index, 15, code?.padEnd(3) ?? '|||');
      if (code === undefined)
        warnOfCode(state, state.locate(index), iso, { tag: '008', start: 15, end: 17 }, '|||');
    }
    if (listed && code !== undefined) writer.convert(index, { code: 'a', value: code });
    else if (index !== first) state.report(index, iso);
  });
  writer.finish();
}

/** 660 to 043. A Czech region is a local code: the country goes to $a, and the region to $b with its source. */
export function area(state: ConversionState, source: DataField, rule: FieldRule): void {
  const writer = new FieldWriter(state, rule, source);
  source.subfields.forEach((subfield, index) => {
    const within =
      subfield.code === 'a' ? state.rules.codes.get('local area')?.get(subfield.value.trim()) : undefined;
    if (within === undefined) return writer.convert(index, subfield);
    writer.convert(index, { code: 'a', value: within });
    writer.convert(index, subfield, rule.subfields.get('a local'));
    if (!writer.find('2')) writer.open('2', state.rules.codes.get('term sources')?.get(rule.to) ?? '');
  });
  writer.finish();
}

/** 122 to the one 045, whose first indicator says whether its dates are one, several or a range. */
export function period(state: ConversionState, source: DataField, rule: FieldRule): void {
  const field = new FieldWriter(state, rule, source).write().finish();
  // The dates are the last subfields. Three are enough to tell one, two and several apart.
  const dates = field?.subfields.slice(-3).filter(({ code }) => code === 'b').length;
  if (field && dates) field.ind1 = dates === 1 ? '0' : dates === 2 && source.ind1 === '2' ? '2' : '1';
}

function isForm({ code, value }: Subfield): boolean {
  return code === 'a' && value.trim() !== '';
}

function hasSeveralForms({ record }: ConversionState): boolean {
  const forms = dataFields(record, '128').flatMap(({ subfields }) => subfields.filter(isForm));
  return new Set(forms.map(({ value }) => value.trim())).size > 1;
}

/** 128: one form of composition goes to 008/18-19; several give `mu` there, and an 047. */
export function musicForm(state: ConversionState, source: DataField, rule: FieldRule): void {
  const forms = state.rules.codes.get('form of composition');
  const several = state.cached(hasSeveralForms);
  const inGeneral = state.fixed.layout.name === 'music';
  const writer = new FieldWriter(state, rule, source);
  source.subfields.forEach((subfield, index) => {
    if (!isForm(subfield)) return writer.convert(index, subfield);
    const form = forms?.get(subfield.value.trim());
    if (inGeneral) setGeneral(state, index, 18, several ? 'mu' : (form ?? 'zz'));
    if (form === undefined) writer.convert(index, subfield, rule.subfields.get('a unlisted'));
    else if (several || !inGeneral) writer.convert(index, subfield);
  });
  writer.finish();
}
