import bib1 from '../../../fieldspecs/catalogues/bib-1.json';
import { InputError, SEARCH_INDEXES, type SearchIndex, type SearchTerms } from '../../record/index.ts';
import type { Catalogue } from '../catalogue.ts';
import type { Charset } from './charset.ts';
import { faults } from './faults.ts';
import type { Operand } from './requests.ts';

// Attributes other than these are left to the catalogue, since each one named is one that it may refuse.
const USE = 1;
const RIGHT_TRUNCATION = [5, 1] as const;
const WHOLE_FIELDS = [
  [3, 1], // position: first in field
  [4, 1], // structure: phrase
  [6, 3], // completeness: complete field
] as const;

const TEXT_INDEXES: readonly SearchIndex[] = ['title', 'author', 'words', 'heading'];

function use(index: SearchIndex, { indexes }: Catalogue): readonly [number, number] {
  const value = Number(indexes?.[index] ?? bib1.use[index]);
  if (!Number.isSafeInteger(value) || value < 1) throw new InputError(faults.badUse({ index }));
  return [USE, value];
}

/** Without the punctuation around them, which catalogues do not index, and some read as operators. */
function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}](?:\S*[\p{L}\p{N}\p{M}])?/gu) ?? [];
}

/**
 * What a record must match, all at once. Text goes word by word, so that "Karel Čapek" finds "Čapek, Karel", and
 * since Aleph finds nothing for a truncated phrase. The last word of a heading may be unfinished.
 */
export function searchOperands(terms: SearchTerms, catalogue: Catalogue, { encode }: Charset): Operand[] {
  const operands = SEARCH_INDEXES.flatMap((index) => {
    const text = terms[index]?.trim();
    if (!text) return [];
    const words = TEXT_INDEXES.includes(index) ? wordsOf(text) : [text];
    return words.map((word, at) => {
      const isUnfinished = index === 'heading' && at === words.length - 1;
      return {
        attributes: [use(index, catalogue), ...(isUnfinished ? [RIGHT_TRUNCATION] : [])],
        term: encode(word),
      };
    });
  });
  if (operands.length === 0) throw new InputError(faults.noTerms());
  return operands;
}

/** Where browsing starts. Titles and names are listed whole, not word by word. */
export function scanOperand(
  index: SearchIndex,
  text: string,
  catalogue: Catalogue,
  { encode }: Charset,
): Operand {
  const isWhole = index !== 'words' && TEXT_INDEXES.includes(index);
  return { attributes: [use(index, catalogue), ...(isWhole ? WHOLE_FIELDS : [])], term: encode(text.trim()) };
}
