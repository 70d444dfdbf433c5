import practice from '../../../fieldspecs/rules/practice.json';
import subjects from '../../../fieldspecs/rules/subjects.json';
import type { Fix, Subfield } from '../../record/index.ts';
import { dataField, defineMessages, subfieldValues } from '../../record/index.ts';
import type { CodeList } from '../../spec/index.ts';
import type { Review } from '../authoring/index.ts';
import { insertField, setSubfields } from '../authoring/index.ts';
import { periodCode, yearsOf } from './period.ts';

// Compares the codes in 045 and 043 with the periods in 648 and the places in 651.

const labels = defineMessages({
  write: { en: 'Write {codes} in {tag}', cs: 'Zapsat {codes} do pole {tag}' },
});

/** A heading whose code is absent. */
export interface CoverageGap {
  readonly term: string;
  readonly code: string;
  /** Whether the field says something else, rather than too little. */
  readonly contradicted: boolean;
  readonly fix: Fix;
}

/** Gives the field these subfields, and adds it if the record has none. */
function rewrite(review: Review, tag: string, codes: string, subfields: readonly Subfield[]): Fix {
  const [occurrence] = review.data(tag);
  return occurrence
    ? setSubfields(occurrence, labels.write({ codes, tag }), subfields)
    : insertField(review, dataField(tag, ' ', ' ', subfields));
}

function filledSubfields(review: Review, tag: string): Subfield[] {
  return review.data(tag)[0]?.field.subfields.filter(({ value }) => value.trim() !== '') ?? [];
}

function withSubfield(subfields: readonly Subfield[], code: string, value: string): Subfield[] {
  const after = subfields.findLastIndex((other) => other.code === code || other.code === 'a');
  return subfields.toSpliced(after + 1, 0, { code, value });
}

type Years = readonly [number, number];

function yearsIn(code: string): Years {
  return [yearsOf(code.slice(0, 2))?.[0] ?? -Infinity, yearsOf(code.slice(2))?.[1] ?? Infinity];
}

const overlap = (a: Years, b: Years): boolean => a[0] <= b[1] && b[0] <= a[1];

/**
 * The years that 045 must reach. It may be more exact than a term in centuries (w4w9 for the 19th), and may
 * leave out the decade that a round closing year opens (y0y0 for 2001-2010).
 */
function coreYears(term: string, code: string): Years {
  const [first, last] = yearsIn(code);
  const slack = code.endsWith('-') ? 99 : /\d{3}0$/.test(term) ? 10 : 0;
  return [code[1] === '-' ? first + 99 : first, last - slack];
}

/** Several codes may share a period between them, as w-w- and x-x- do the 19th and 20th centuries. */
function isCovered([first, last]: Years, spans: readonly Years[]): boolean {
  if (first > last) return spans.some((span) => overlap(span, [last, first]));
  let next = first;
  for (const [from, to] of spans.toSorted((a, b) => a[0] - b[0]))
    if (from <= next) next = Math.max(next, to + 1);
  return next > last;
}

/** The first period in 648 that 045 does not cover. The fix brings 045 into line with all of 648. */
export function periodGap(review: Review): CoverageGap | undefined {
  if (!review.has('648') || review.data('045').length > 1) return undefined;
  const present = filledSubfields(review, '045');
  if (present.some(({ code }) => code === 'b' || code === 'c')) return undefined;
  const periods = review
    .data('648')
    .map((heading) => {
      const term = heading.filled('a') ?? '';
      const code = periodCode(term);
      return code ? { term, code, years: yearsIn(code) } : undefined;
    })
    .filter((period) => period !== undefined);
  const codes = present.filter(({ code }) => code === 'a');
  const spans = codes.map(({ value }) => yearsIn(value));
  const gaps = periods.filter(({ term, code }) => !isCovered(coreYears(term, code), spans));
  const apart = gaps.find(({ years }) => !spans.some((span) => overlap(span, years)));
  const gap = apart ?? gaps[0];
  if (!gap) return undefined;
  // A code may also stem from a chronological subdivision, or from a term that cannot be read.
  const subdivisions = subjects.periodSubdivided
    .flatMap((tag) => review.data(tag))
    .flatMap(({ field }) => subfieldValues(field, 'y'))
    .map((term) => yearsIn(periodCode(term) ?? ''));
  const allRead = periods.length === review.data('648').length;
  const settled = [
    ...periods.filter((period) => !gaps.includes(period)).map(({ years }) => years),
    ...subdivisions,
  ];
  const stale = codes.filter(
    ({ value }) => allRead && !settled.some((years) => overlap(yearsIn(value), years)),
  );
  const added = [...new Set(gaps.map(({ code }) => code))];
  const kept = present.filter((subfield) => !stale.includes(subfield));
  const subfields = added.reduce((all, code) => withSubfield(all, 'a', code), kept);
  const stray = stale.some(({ value }) => !periods.some(({ years }) => overlap(yearsIn(value), years)));
  return {
    term: gap.term,
    code: gap.code,
    contradicted: apart !== undefined && stray,
    fix: rewrite(review, '045', added.join(', '), subfields),
  };
}

const CZECH_PLACE = new RegExp(subjects.czechPlace);
const REGION_NAMES = new Map(Object.entries(subjects.regionNames));
const codesByName = new WeakMap<CodeList, Map<string, string>>();

const withoutQualifier = (name: string): string => name.replace(/ \(.*/, '');

function codeNamed(list: CodeList | undefined, name: string): string | undefined {
  if (!list) return undefined;
  let names = codesByName.get(list);
  if (!names) {
    const current = [...list.codes.values()].filter(({ deprecated }) => !deprecated);
    codesByName.set(list, (names = new Map(current.map(({ code, label }) => [label.cs, code]))));
  }
  return names.get(name);
}

/** The first place in 651 whose country, or Czech region, 043 lacks. The fix adds all that are lacking. */
export function areaGap(review: Review): CoverageGap | undefined {
  if (!review.has('651') || review.data('043').length > 1) return undefined;
  const { codelists } = review.specification;
  const regions = codelists.get('czech-regions');
  const present = filledSubfields(review, '043');
  const source = present.find(({ code }) => code === '2')?.value;
  const isRegion = (code: string): boolean => !!regions?.codes.has(code) && !subjects.lands.includes(code);
  let subfields = present;
  const gaps: { term: string; code: string }[] = [];
  const named = new Set<string>();
  const need = (term: string, subfield: string, code: string): void => {
    named.add(code);
    if (subfields.some(({ value }) => value === code)) return;
    gaps.push({ term, code });
    subfields = withSubfield(subfields, subfield, code);
  };
  for (const heading of review.data('651')) {
    const term = heading.filled('a')?.normalize();
    if (term === undefined || heading.field.ind2 === '9') continue;
    const isCzech = CZECH_PLACE.test(term);
    const name = withoutQualifier(term);
    // A municipality may share its name with a region; its qualifier then names a district.
    const region =
      (isCzech || name === term) && !term.includes(',')
        ? (codeNamed(regions, term) ?? codeNamed(regions, name) ?? REGION_NAMES.get(name))
        : undefined;
    const area = isCzech || region ? practice.czechArea : codeNamed(codelists.get('geographic-areas'), term);
    if (area) need(term, 'a', area);
    if (region && (source ?? practice.subjectSources[7]) === practice.subjectSources[7])
      need(term, 'b', region);
  }
  if (gaps.length === 0) return undefined;
  if (source === undefined && gaps.some(({ code }) => regions?.codes.has(code)))
    subfields = [...subfields, { code: '2', value: practice.subjectSources[7] }];
  const values = present.filter(({ code }) => code !== '2').map(({ value }) => value);
  const isAbroad =
    values.length > 0 &&
    !values.some((code) => subjects.coveringAreas.includes(code) || regions?.codes.has(code));
  const otherRegion = values.some((code) => isRegion(code) && !named.has(code));
  const clash = gaps.find(({ code }) =>
    code === practice.czechArea ? isAbroad : isRegion(code) && otherRegion,
  );
  const gap = clash ?? gaps[0];
  const fix = rewrite(review, '043', gaps.map(({ code }) => code).join(', '), subfields);
  return gap && { ...gap, contradicted: clash !== undefined, fix };
}
