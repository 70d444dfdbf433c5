import type { Field } from '../../record/index.ts';
import { isSystemTag } from '../../record/index.ts';
import { ANY_TAG, tagTest } from '../path.ts';
import type { StepKinds } from '../recipe.ts';
import type { Action } from './action.ts';
import { eachField, withRemaining } from './action.ts';
import { fieldPath } from './places.ts';

/** In the list of a `delete` step: FMT, SYS, CAT and their like. */
const SYSTEM_FIELDS = 'system';

export function deleting(step: StepKinds['delete']): Action {
  const places = step.delete.split(',').map((text) => {
    if (text.trim() === SYSTEM_FIELDS) return { tag: ANY_TAG, codes: '', isNamed: isSystemTag };
    const { tag, codes } = fieldPath('delete', text.trim());
    return { tag, codes, isNamed: tagTest(tag) };
  });
  function remainder(field: Field): Field | undefined {
    const named = places.filter(({ isNamed }) => isNamed(field.tag)).map(({ codes }) => codes);
    if (named.includes('')) return undefined;
    if (field.kind === 'control') return field;
    const kept = field.subfields.filter(({ code }) => !named.some((codes) => codes.includes(code)));
    return withRemaining(field, kept);
  }
  return {
    tags: places.map(({ tag }) => tag),
    run: eachField(
      places.map(({ isNamed }) => isNamed).reduce((one, other) => (tag) => one(tag) || other(tag)),
      remainder,
    ),
  };
}
