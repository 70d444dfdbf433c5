import { LEADER_TAG, defineMessages, isControlTag } from '../../record/index.ts';
import { conditionMessages } from '../condition.ts';
import { KeyFault } from '../fault.ts';
import type { Path } from '../path.ts';
import { parsePath } from '../path.ts';

const messages = defineMessages({
  notField: {
    en: 'This step takes a field or subfields, such as 650 or 650$a, but no leader, position or indicator.',
    cs: 'Tento krok pracuje s polem nebo podpoli, např. 650 či 650$a, nikoli s návěštím, pozicí nebo indikátorem.',
  },
  control: {
    en: '{tag} has neither subfields nor indicators.',
    cs: '{tag} nemá podpole ani indikátory.',
  },
  oneCode: { en: 'Name one subfield, such as 700$4.', cs: 'Uveďte jedno podpole, např. 700$4.' },
});

/** The path that a key holds. Like the others here, it throws a KeyFault. */
export function anyPath(key: string, text: string): Path {
  const path = parsePath(text);
  if (!path) throw new KeyFault(key, conditionMessages.path({ path: text }));
  if ((path.codes || path.indicator) && (isControlTag(path.tag) || path.tag === LEADER_TAG))
    throw new KeyFault(key, messages.control({ tag: path.tag }));
  return path;
}

export function fieldPath(key: string, text: string): Path {
  const path = anyPath(key, text);
  if (path.tag === LEADER_TAG || path.indicator || path.start !== undefined)
    throw new KeyFault(key, messages.notField());
  return path;
}

export function oneCode(key: string, { codes }: Path): string {
  if (codes.length !== 1) throw new KeyFault(key, messages.oneCode());
  return codes;
}

export function filled(key: string, value: string): string {
  if (value === '') throw new KeyFault(key, conditionMessages.empty());
  return value;
}
