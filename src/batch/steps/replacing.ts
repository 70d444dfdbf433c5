import type { Field, MarcRecord } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';
import { conditionMessages } from '../condition.ts';
import type { Trial } from '../expression.ts';
import { expressionFault, userExpression } from '../expression.ts';
import { KeyFault } from '../fault.ts';
import { tagTest } from '../path.ts';
import type { StepKinds } from '../recipe.ts';
import type { Action } from './action.ts';
import { eachField, withRemaining } from './action.ts';
import { fieldPath, filled } from './places.ts';

const messages = defineMessages({
  noGroup: {
    en: 'The expression has no group for {group}. Write $$ for a dollar sign.',
    cs: 'Výraz nemá skupinu pro {group}. Znak dolaru zapište jako $$.',
  },
});

/** Matches `č` whether it is one character or `c` and a combining mark; a plain `c` matches neither. */
function literalPattern(text: string): string {
  const letters = [...text.normalize()].map((letter) => {
    const decomposed = letter.normalize('NFD');
    return decomposed === letter
      ? letter.replace(/[\\^$.*+?()[\]{}|]/, '\\$&')
      : `(?:${letter}|${decomposed})`;
  });
  return `${letters.join('')}(?!\\p{M})`;
}

/** JavaScript would write the `$2` of a group that does not exist into the record as text. */
function checkGroups(find: string, replacement: string): void {
  // With the empty alternative first, the match succeeds without running the user's expression.
  const groups = (userExpression(`|${find}`, '').exec('')?.length ?? 1) - 1;
  for (const [group, number] of replacement.matchAll(/\$(?:\$|([1-9]))/g))
    if (Number(number) > groups) throw new KeyFault('with', messages.noGroup({ group }));
}

function patternOf({ find, with: replacement, regex, ignoreCase }: StepKinds['replace']): RegExp {
  const flags = ignoreCase ? 'gi' : 'g';
  if (!regex) return userExpression(literalPattern(filled('find', find)), flags);
  const cause = expressionFault(filled('find', find));
  if (cause !== undefined) throw new KeyFault('find', conditionMessages.expression({ cause }));
  checkGroups(find, replacement);
  return userExpression(find, flags);
}

export function replacing(step: StepKinds['replace']): Action {
  const { tag, codes } = fieldPath('replace', step.replace);
  const [expression, isNamed] = [patternOf(step), tagTest(tag)];
  const replacement = step.regex ? step.with : step.with.replaceAll('$', '$$$$');

  /** As in the form, a subfield that is emptied leaves the record. */
  function rewritten(field: Field): Field | undefined {
    if (field.kind === 'control') {
      const value = codes ? field.value : field.value.replace(expression, replacement);
      return value === '' && field.value !== '' ? undefined : { ...field, value };
    }
    const subfields = field.subfields.flatMap((old) => {
      const isSought = !codes || codes.includes(old.code);
      const value = isSought ? old.value.replace(expression, replacement) : old.value;
      return value === old.value ? old : value === '' ? [] : { code: old.code, value };
    });
    return withRemaining(field, subfields);
  }

  function trials(records: readonly MarcRecord[]): Trial[] {
    const values: string[] = [];
    for (const { fields } of records) {
      for (const field of fields) {
        if (!isNamed(field.tag)) continue;
        if (field.kind === 'control') values.push(field.value);
        else
          for (const { code, value } of field.subfields)
            if (!codes || codes.includes(code)) values.push(value);
      }
    }
    return [{ expression, values }];
  }

  return { tags: [tag], trials: step.regex ? trials : undefined, run: eachField(isNamed, rewritten) };
}
