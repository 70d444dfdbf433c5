import sru from '../../../fieldspecs/catalogues/sru.json';
import type { SearchIndex, SearchTerms } from '../../record/index.ts';
import { SEARCH_INDEXES } from '../../record/index.ts';
import type { Catalogue } from '../catalogue.ts';

/** Their words may stand in any order: "Karel Čapek" finds "Čapek, Karel". */
const WORD_INDEXES: readonly SearchIndex[] = ['title', 'author', 'words', 'heading'];

/** Even within quotes, CQL takes `*` and `?` for masks and `^` for an anchor. */
function quoted(text: string): string {
  return `"${text.replace(/[\\"*?^]/g, '\\$&')}"`;
}

export function cqlQuery(terms: SearchTerms, indexes: Catalogue['indexes']): string {
  return SEARCH_INDEXES.flatMap((index) => {
    const text = terms[index];
    if (!text) return [];
    const relation = WORD_INDEXES.includes(index) && text.includes(' ') ? 'all' : '=';
    return `${indexes?.[index] ?? sru.indexes[index]} ${relation} ${quoted(text)}`;
  }).join(' and ');
}
