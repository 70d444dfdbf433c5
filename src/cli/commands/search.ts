import { MOST_RECORDS, cataloguesFor, cataloguesNamed, loadCatalogues } from '../../catalogues/index.ts';
import type { SearchTerms } from '../../record/index.ts';
import { InputError, SEARCH_INDEXES, defineMessages } from '../../record/index.ts';
import type { Options } from '../arguments/index.ts';
import { rewrite } from '../rewrite/index.ts';
import { SearchRun, askAll, askForEach, check } from '../search/index.ts';

const messages = defineMessages({
  noTerms: { en: 'Say what to search for: {options}.', cs: 'Zadejte, co hledat: {options}.' },
  limit: { en: '--limit takes a number from 1 to {most}.', cs: '--limit přijímá číslo od 1 do {most}.' },
});

export async function command(options: Options): Promise<number> {
  const { limit = 1, isbnFile } = options;
  if (!Number.isInteger(limit) || limit < 1 || limit > MOST_RECORDS)
    throw new InputError(messages.limit({ most: MOST_RECORDS }));
  const given = SEARCH_INDEXES.filter((index) => options[index]?.trim());
  const terms: SearchTerms = Object.fromEntries(given.map((index) => [index, options[index]]));
  const list = await loadCatalogues(options.catalogues);
  const named = options.in && cataloguesNamed(list, options.in);
  if (options.check) return check(named ?? list, given.length > 0 ? terms : undefined, options.lang);
  if (given.length === 0 && isbnFile === undefined)
    throw new InputError(
      messages.noTerms({ options: [...SEARCH_INDEXES, 'isbn-file'].map((name) => `--${name}`).join(', ') }),
    );
  const catalogues = named ?? cataloguesFor(list, terms);
  return rewrite(
    new SearchRun(options, (run) =>
      isbnFile === undefined ? askAll(run, catalogues, terms) : askForEach(run, catalogues, terms, isbnFile),
    ),
  );
}
