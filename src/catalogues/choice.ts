import type { SearchTerms } from '../record/index.ts';
import { InputError, defineMessages } from '../record/index.ts';
import type { Catalogue } from './catalogue.ts';
import { nameOf } from './catalogue.ts';

const messages = defineMessages({
  unknown: {
    en: 'There is no catalogue “{id}”. The list has: {ids}.',
    cs: 'Katalog „{id}“ neexistuje. V seznamu jsou: {ids}.',
  },
});

export function cataloguesNamed(list: readonly Catalogue[], ids: readonly string[]): Catalogue[] {
  return Array.from(new Set(ids), (id) => {
    const catalogue = list.find((each) => each.id === id);
    if (catalogue) return catalogue;
    throw new InputError(messages.unknown({ id, ids: list.map((each) => each.id).join(', ') }));
  });
}

/** A heading is looked for among authorities and all else among books. A list of one kind only is asked whole. */
export function cataloguesFor(list: readonly Catalogue[], terms: SearchTerms): readonly Catalogue[] {
  const kind = terms.heading ? 'authority' : 'bibliographic';
  const fitting = list.filter((each) => nameOf(each).kind === kind);
  return fitting.length > 0 ? fitting : list;
}
