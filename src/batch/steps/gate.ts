import type { MarcRecord } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';
import { compileCondition, conditionFault } from '../condition.ts';
import type { Trial } from '../expression.ts';
import { KeyFault } from '../fault.ts';
import { parsePath, tagTest } from '../path.ts';
import type { Restriction, StepCondition } from '../recipe.ts';
import { conditionsOf } from '../recipe.ts';
import type { FieldTest, Subject } from './action.ts';

const messages = defineMessages({
  noField: {
    en: 'Here a condition can only be about the whole record.',
    cs: 'Zde se podmínka může týkat jen celého záznamu.',
  },
  otherField: {
    en: 'The step does not work on {tag}, so this condition must be about the whole record.',
    cs: 'Krok s polem {tag} nepracuje, podmínka se proto musí týkat celého záznamu.',
  },
});

/** The conditions of a step or a recipe, ready to be asked. */
export interface Gate {
  readonly admits: (subject: Subject) => boolean;
  readonly isChosen: FieldTest;
  readonly trials?: (records: readonly MarcRecord[]) => Trial[];
}

/**
 * What a condition is asked of. Without `on`, one that names the step's own fields is asked of each of them, so
 * that "delete 650 when 650$2 is eczenas" spares the other 650s.
 */
export function scopeOf({ on, path }: StepCondition, tags: readonly string[]): 'record' | 'field' {
  const tag = parsePath(path)?.tag ?? '';
  return on ?? (tags.some((own) => own === tag || tagTest(tag)(own)) ? 'field' : 'record');
}

function check(condition: StepCondition, tags: readonly string[]): void {
  const fault = conditionFault(condition);
  if (fault) throw new KeyFault('when', fault);
  if (condition.on !== 'field') return;
  if (tags.length === 0) throw new KeyFault('when', messages.noField());
  const tag = parsePath(condition.path)?.tag ?? '';
  // Every field would lack a value at another field's path, and so be deleted by "lacks".
  const overlaps = (own: string): boolean =>
    tagTest(own)(tag.replaceAll('X', '0')) || tagTest(tag)(own.replaceAll('X', '0')) || own === tag;
  if (!tags.some(overlaps)) throw new KeyFault('when', messages.otherField({ tag }));
}

/** `tags` are those of the action. Throws a KeyFault. */
export function compileGate(restriction: Restriction, tags: readonly string[]): Gate {
  const conditions = conditionsOf(restriction);
  const all = conditions.map((condition) => {
    check(condition, tags);
    return { ...compileCondition(condition), scope: scopeOf(condition, tags) };
  });
  const onRecord = all.filter(({ scope }) => scope === 'record');
  const onField = all.filter(({ scope }) => scope === 'field');
  return {
    admits: (subject) =>
      (!restriction.for || restriction.for === subject.flavour) &&
      onRecord.every(({ holds }) => holds(subject.record)),
    isChosen: (field) => onField.every(({ holdsFor }) => holdsFor(field)),
    trials: conditions.some(({ matches }) => matches)
      ? (records): Trial[] => all.flatMap(({ trials }) => trials(records))
      : undefined,
  };
}
