import articles from '../../../../../fieldspecs/rules/articles.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Occurrence, Rule } from '../../../authoring/index.ts';
import { MARC21, setIndicator } from '../../../authoring/index.ts';
import { nonFilingIndicator } from '../../../text/index.ts';

const messages = defineMessages({
  article: {
    en: 'The title starts with the article “{article}”, so {count} characters do not file, not {given}.',
    cs: 'Název začíná členem „{article}“; z řazení se proto {count|vylučuje|vylučují|vylučuje} {count} {count|znak|znaky|znaků}, nikoli {given}.',
  },
  noArticle: {
    en: 'The indicator makes the title file under “{rest}”, but it starts with no article. Use 0.',
    cs: 'Podle indikátoru se název řadí pod „{rest}“, přitom nezačíná členem. Použijte 0.',
  },
  midWord: {
    en: 'The indicator makes the title file under “{rest}”. Check the count: it covers an initial article and the blank after it.',
    cs: 'Podle indikátoru se název řadí pod „{rest}“. Ověřte počet znaků: zahrnuje počáteční člen a mezeru za ním.',
  },
  omitArticle: {
    en: 'Leave the initial article out of 730, and use 0 as its first indicator.',
    cs: 'V poli 730 počáteční člen vynechte a jako první indikátor uveďte 0.',
  },
});

const BY_LANGUAGE = new Map<string, readonly string[]>(Object.entries(articles.byLanguage));
const ALL = new Set([...BY_LANGUAGE.values()].flat());

/** The first word of a title with the punctuation around it, which counts as non-filing too. */
const FIRST_WORD = /^[["'„“«(¿¡. ]*?('?[a-zē]{1,5})(?:(['’-])| )[["'„“«(¿¡. ]*(?=[^ :/=;,-])/i;

/** A first word short enough to be an article that the list lacks. */
const SHORT_WORD = /^\P{L}*\p{L}{1,4}[ '’-]/u;

function firstArticle(title: string): { article: string; count: number } | undefined {
  const found = FIRST_WORD.exec(title.slice(0, 40));
  if (!found) return undefined;
  const [start, word = '', joiner = ''] = found;
  const joined = (word + joiner.replace('’', "'")).toLowerCase();
  const article = ALL.has(joined) ? joined : joined.replace(/^'/, '');
  return ALL.has(article) ? { article, count: start.length } : undefined;
}

/** Whether the word is an article in the record's language: `A` is one in English, and none in Czech. */
function isArticleHere({ review, field }: Occurrence, title: string, article: string): boolean {
  if (articles.notArticles.some((start) => title.toLowerCase().startsWith(start))) return false;
  const language = field.tag === '245' ? review.field008?.value.slice(35, 38) : undefined;
  return articles.anywhere.includes(article) || (BY_LANGUAGE.get(language ?? '')?.includes(article) ?? false);
}

export const rule: Rule = {
  id: 'non-filing',
  severity: 'warning',
  title: { en: 'Non-filing characters', cs: 'Znaky vyloučené z řazení' },
  description: {
    en: 'The count of non-filing characters does not match the article that the title starts with. In Czech practice 730 has no initial article.',
    cs: 'Počet znaků vyloučených z řazení neodpovídá členu na začátku názvu. V české praxi se v poli 730 počáteční člen vynechává.',
  },
  flavours: MARC21,
  each: 'dataField',
  where: ({ specification, tag }) => nonFilingIndicator(specification.flavour, tag) !== undefined,
  check(occurrence) {
    const { field, review } = occurrence;
    const indicator = nonFilingIndicator(review.specification.flavour, field.tag) ?? 2;
    const given = '0123456789'.indexOf((indicator === 1 ? field.ind1 : field.ind2) || ' ');
    const written = occurrence.filled('a');
    // Text between non-sorting marks needs no count.
    if (given < 0 || written === undefined || /^(<<|[{\x88\x98])/.test(written)) return;
    const title = given === 0 ? written : written.slice(0, 50).normalize();
    const found = firstArticle(title);
    // Catalogues differ on whether the macron in an article such as `hē` counts as a character.
    if (found && (found.count === given || (found.article.includes('ē') && found.count + 1 === given))) {
      if (field.tag === '730' && review.specification.profile.czech)
        occurrence.report(messages.omitArticle(), { indicator, severity: 'notice' });
    } else if (found && found.count <= 9 && isArticleHere(occurrence, title, found.article)) {
      occurrence.report(messages.article({ ...found, given }), {
        indicator,
        fixes: [setIndicator(occurrence, indicator, String(found.count))],
      });
    } else if (given > 0) {
      // If the count ends at the start of a word, it may be skipping an article that is missing from our
      // list.
      const betweenWords = /[^\p{L}\d][\p{L}\d]/u.test(title.slice(given - 1, given + 1));
      const hasNoArticles = BY_LANGUAGE.get(review.field008?.value.slice(35, 38) ?? '')?.length === 0;
      if (betweenWords && !hasNoArticles) return;
      const rest = title.slice(given, given + 30);
      // 008 gives the language of the title proper at best. Arabic and Hebrew join the article to its word.
      const mayBeArticle = SHORT_WORD.test(title) || /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(title);
      if (mayBeArticle && !(hasNoArticles && field.tag === '245'))
        return occurrence.report(messages.midWord({ rest }), { indicator });
      const fixes = [setIndicator(occurrence, indicator, '0')];
      occurrence.report(messages.noArticle({ rest }), { indicator, fixes });
    }
  },
};
