import type { ReactElement } from 'react';
import type { Condition, ConditionTest } from '../../batch/index.ts';
import { testOf } from '../../batch/index.ts';
import type { Label } from '../../record/index.ts';
import { t } from '../translate.ts';

interface Choice {
  readonly test: ConditionTest;
  readonly not?: true;
  readonly label: Label;
}

const CHOICES: readonly Choice[] = [
  { test: 'contains', label: { en: 'contains', cs: 'obsahuje' } },
  { test: 'contains', not: true, label: { en: 'does not contain', cs: 'neobsahuje' } },
  { test: 'equals', label: { en: 'is exactly', cs: 'je přesně' } },
  { test: 'equals', not: true, label: { en: 'is not', cs: 'není' } },
  { test: 'has', label: { en: 'is present', cs: 'je vyplněno' } },
  { test: 'lacks', label: { en: 'is missing', cs: 'chybí' } },
  { test: 'matches', label: { en: 'matches', cs: 'odpovídá výrazu' } },
  { test: 'matches', not: true, label: { en: 'does not match', cs: 'neodpovídá výrazu' } },
  { test: 'years', label: { en: 'is in the years', cs: 'je v letech' } },
  { test: 'years', not: true, label: { en: 'is not in the years', cs: 'není v letech' } },
];

const EXAMPLES: Partial<Record<ConditionTest, Label>> = {
  matches: { en: 'regular expression', cs: 'regulární výraz' },
  years: { en: '1990-1999', cs: '1990-1999' },
};

function choiceOf(condition: Condition): number {
  const test = testOf(condition);
  if (condition.not && (test === 'has' || test === 'lacks'))
    return CHOICES.findIndex((choice) => choice.test === (test === 'has' ? 'lacks' : 'has'));
  return CHOICES.findIndex((choice) => choice.test === test && !choice.not === !condition.not);
}

function choiceName({ test, not }: Choice): string {
  return not ? `not-${test}` : test;
}

function written(path: string, { test, not }: Choice, text: string): Condition {
  return { path, [test]: test === 'has' || test === 'lacks' ? true : text, ...(not && { not }) };
}

/** A condition in words, as `650$2 is exactly czenas`. */
export function conditionText(condition: Condition): string {
  const operand = condition[testOf(condition)];
  const { label } = CHOICES[choiceOf(condition)] as Choice;
  return `${condition.path.trim()} ${t(label)}${typeof operand === 'string' ? ` ${operand}` : ''}`;
}

interface Props {
  readonly value: Condition;
  /** Gets half-typed conditions too: see `isConditionFilled` and `conditionFault`. */
  readonly onChange: (condition: Condition) => void;
  /** Names the group of inputs for a screen reader. */
  readonly label?: string;
  readonly autoFocus?: boolean;
}

/** One condition on one line: a place, a test, and its value. Start with `{ path: '', contains: '' }`. */
export function ConditionInput({ value, onChange, label, autoFocus }: Props): ReactElement {
  const choice = CHOICES[choiceOf(value)] as Choice;
  const operand = value[testOf(value)];
  const text = typeof operand === 'string' ? operand : '';
  const example = EXAMPLES[choice.test];
  return (
    <span className="condition" role="group" aria-label={label ?? t({ en: 'Condition', cs: 'Podmínka' })}>
      <input
        className="path"
        aria-label={t({ en: 'Field or subfield', cs: 'Pole nebo podpole' })}
        placeholder={choice.test === 'years' ? '008/07-10' : '650$a'}
        spellCheck={false}
        autoComplete="off"
        autoFocus={autoFocus}
        value={value.path}
        onChange={({ target }) => onChange({ ...value, path: target.value })}
      />
      <select
        aria-label={t({ en: 'Test', cs: 'Test' })}
        value={choiceName(choice)}
        onChange={({ target }) =>
          onChange(written(value.path, CHOICES[target.selectedIndex] ?? choice, text))
        }
      >
        {CHOICES.map((option) => (
          <option key={choiceName(option)} value={choiceName(option)}>
            {t(option.label)}
          </option>
        ))}
      </select>
      {typeof operand === 'string' && (
        <input
          className="operand"
          aria-label={t({ en: 'Value sought', cs: 'Hledaná hodnota' })}
          placeholder={example && t(example)}
          spellCheck={false}
          autoComplete="off"
          value={text}
          onChange={({ target }) => onChange(written(value.path, choice, target.value))}
        />
      )}
    </span>
  );
}
