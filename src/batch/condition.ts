import * as v from 'valibot';
import type { Field, MarcRecord, Message } from '../record/index.ts';
import { InputError, defineMessages, fold, readBlanks } from '../record/index.ts';
import type { Trial } from './expression.ts';
import { expressionFault, userExpression } from './expression.ts';
import type { Path } from './path.ts';
import { parsePath, tagTest, valueReader, valuesInField } from './path.ts';

const CONDITION_TESTS = ['has', 'lacks', 'contains', 'equals', 'matches', 'years'] as const;
export type ConditionTest = (typeof CONDITION_TESTS)[number];

/** A path and one test, which holds if any value at the path passes it. A path alone means `has`. */
export interface Condition {
  readonly path: string;
  readonly has?: true;
  readonly lacks?: true;
  /** Whatever its case and diacritics. */
  readonly contains?: string;
  /** The whole value, exactly. In positions and indicators `#` is a blank. */
  readonly equals?: string;
  /** A regular expression, whatever the case. */
  readonly matches?: string;
  /** `1990-1999`, `1990-`, `-1900` or `1990`: the range of a value's first year. */
  readonly years?: string;
  /** Turns the outcome round. */
  readonly not?: boolean;
}

export const CONDITION_KEYS = {
  path: v.string(),
  has: v.optional(v.literal(true)),
  lacks: v.optional(v.literal(true)),
  contains: v.optional(v.string()),
  equals: v.optional(v.string()),
  matches: v.optional(v.string()),
  years: v.optional(v.string()),
  not: v.optional(v.boolean()),
};

export const conditionMessages = defineMessages({
  path: {
    en: '“{path}” is no place in a record. Write it as 650, 6XX$a, 008/35-37 or 245/ind1.',
    cs: '„{path}“ není místo v záznamu. Zapište ho jako 650, 6XX$a, 008/35-37 nebo 245/ind1.',
  },
  tests: {
    en: 'A condition has one test, but this one has {tests}.',
    cs: 'Podmínka má jediný test, ale tato má {tests}.',
  },
  empty: { en: 'The value is missing.', cs: 'Chybí hodnota.' },
  years: {
    en: 'Write the years as 1990-1999, 1990-, -1900 or 1990.',
    cs: 'Roky zapište jako 1990-1999, 1990-, -1900 nebo 1990.',
  },
  expression: { en: 'The regular expression is faulty: {cause}', cs: 'Regulární výraz je chybný: {cause}' },
});

export function testOf(condition: Condition): ConditionTest {
  return CONDITION_TESTS.find((test) => condition[test] !== undefined) ?? 'has';
}

/** False while the path or the value has yet to be typed. */
export function isConditionFilled(condition: Condition): boolean {
  return condition.path.trim() !== '' && condition[testOf(condition)] !== '';
}

function yearRange(text: string): readonly [first: number, last: number] | undefined {
  const [, first, dash, last] = /^(\d{4})?([-–])?(\d{4})?$/.exec(text.replace(/\s/g, '')) ?? [];
  if (!(first ?? last) || (last && !dash)) return undefined;
  const range = [Number(first ?? 0), Number(dash ? (last ?? 9999) : first)] as const;
  return range[0] <= range[1] ? range : undefined;
}

/** What is wrong with a condition, or undefined if it can be compiled. */
export function conditionFault(condition: Condition): Message | undefined {
  const { path, matches, years } = condition;
  const tests = CONDITION_TESTS.filter((test) => condition[test] !== undefined);
  if (!parsePath(path)) return conditionMessages.path({ path });
  if (tests.length > 1) return conditionMessages.tests({ tests: tests.join(', ') });
  if (!isConditionFilled(condition)) return conditionMessages.empty();
  if (years !== undefined && !yearRange(years)) return conditionMessages.years();
  const cause = matches === undefined ? undefined : expressionFault(matches);
  return cause === undefined ? undefined : conditionMessages.expression({ cause });
}

export interface CompiledCondition {
  readonly holds: (record: MarcRecord) => boolean;
  /** Judges one field by itself. A field with another tag has no value at the path. */
  readonly holdsFor: (field: Field) => boolean;
  /** What `passTrials` must be given before these records are tested. Empty unless the test is `matches`. */
  readonly trials: (records: readonly MarcRecord[]) => Trial[];
}

function valueTest({ contains, equals, years }: Condition, path: Path): (value: string) => boolean {
  const isCoded = path.start !== undefined || path.indicator !== undefined;
  const typed = (text: string): string => (isCoded ? readBlanks(text) : text);
  if (contains !== undefined) {
    const wanted = fold(typed(contains));
    return (value) => fold(value).includes(wanted);
  }
  if (equals !== undefined) {
    const wanted = typed(equals).normalize();
    return (value) => value === wanted || value.normalize() === wanted;
  }
  const range = years === undefined ? undefined : yearRange(years);
  if (!range) return (value) => value.trim() !== '';
  return (value) => {
    const year = Number(/(?<!\d)\d{4}/.exec(value)?.[0]);
    return year >= range[0] && year <= range[1];
  };
}

/** Throws an InputError for a faulty condition. */
export function compileCondition(condition: Condition): CompiledCondition {
  const [fault, path] = [conditionFault(condition), parsePath(condition.path)];
  if (fault || !path) throw new InputError(fault ?? conditionMessages.path({ path: condition.path }));
  const expression = condition.matches ? userExpression(condition.matches.normalize(), 'i') : undefined;
  const passes = expression
    ? (value: string): boolean => expression.test(value.normalize())
    : valueTest(condition, path);
  const wanted = Boolean(condition.lacks) === Boolean(condition.not);
  const [valuesOf, isNamed] = [valueReader(path), tagTest(path.tag)];
  return {
    holds: (record) => valuesOf(record).some(passes) === wanted,
    holdsFor: (field) => (isNamed(field.tag) && valuesInField(field, path).some(passes)) === wanted,
    trials: (records) =>
      expression ? [{ expression, values: records.flatMap(valuesOf).map((value) => value.normalize()) }] : [],
  };
}
