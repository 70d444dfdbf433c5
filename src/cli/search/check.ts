import type { Catalogue } from '../../catalogues/index.ts';
import { nameOf, searchCatalogue } from '../../catalogues/index.ts';
import type { Language, SearchTerms } from '../../record/index.ts';
import { defineMessages, formatMessage } from '../../record/index.ts';
import { EXIT } from '../arguments/index.ts';
import { printable } from '../streams/index.ts';

const messages = defineMessages({
  works: {
    en: 'Works: {#total} {total|hit|hits}, and the first was read.',
    cs: 'Funguje: {#total} {total|výsledek|výsledky|výsledků}, první záznam se podařilo načíst.',
  },
  empty: {
    en: 'Answers, but found nothing, so fetching a record was not tried.',
    cs: 'Odpovídá, ale nic nenašel, takže stažení záznamu nebylo vyzkoušeno.',
  },
});

/** A word that any large catalogue has in a title, and any authority file in a heading. */
const TRIAL_WORD = 'Praha';

/** Prints a line for each catalogue, and gives the exit code. */
export async function check(
  catalogues: readonly Catalogue[],
  given: SearchTerms | undefined,
  language: Language,
): Promise<number> {
  let code: number = EXIT.done;
  // One after another, since several catalogues of a list may share a server.
  for (const catalogue of catalogues) {
    const { id, name, kind } = nameOf(catalogue);
    const terms = given ?? { [kind === 'authority' ? 'heading' : 'title']: TRIAL_WORD };
    const { total, records, failure } = await searchCatalogue(catalogue, { terms, limit: 1 });
    const [first] = records;
    const fault = failure ?? (first?.record ? undefined : first?.findings[0]?.message);
    if (fault) code = EXIT.faults;
    const verdict = formatMessage(fault ?? (first ? messages.works({ total }) : messages.empty()), language);
    console.log(printable(`${id}${name[language] === id ? '' : ` (${name[language]})`}: ${verdict}`));
  }
  return code;
}
