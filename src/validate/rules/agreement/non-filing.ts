import places from '../../../../fieldspecs/rules/places.json';
import articles from '../../../../fieldspecs/rules/articles.json';
import type { Flavour } from '../../../record/index.ts';
import { defineMessages } from '../../../record/index.ts';
import { setIndicator } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { MARC21 } from '../../rule.ts';
import type { FieldSpot } from '../../scan.ts';

const messages = defineMessages({
  article: {
    en: 'The title starts with the article “{article}”, so {count} characters do not file, not {given}.',
    cs: 'Název začíná členem „{article}“; počet znaků vyloučených z řazení má být {count}, nikoli {given}.',
  },
  noArticle: {
    en: 'The indicator makes the title file under “{rest}”, but it starts with no article. Use 0.',
    cs: 'Podle indikátoru se název řadí pod „{rest}“, přitom nezačíná členem. Použijte 0.',
  },
  omitArticle: {
    en: 'Leave the initial article out of 730, and use 0 as its first indicator.',
    cs: 'V poli 730 počáteční člen vynechte a jako první indikátor uveďte 0.',
  },
});

const INDICATORS: Partial<Record<Flavour, Readonly<Record<string, number>>>> = places.nonFilingIndicator;
const BY_LANGUAGE = new Map<string, readonly string[]>(Object.entries(articles.byLanguage));
const ALL = new Set([...BY_LANGUAGE.values()].flat());

/** Marks before the article and after it do not file either. */
const FIRST_WORD = /^[["'„“«(¿¡. ]*?('?[a-zē]{1,5})(?:(['’-])| )[["'„“«(¿¡. ]*(?=[^ :/=;,-])/i;

function firstArticle(title: string): { article: string; count: number } | undefined {
  const [start, word = '', joiner = ''] = FIRST_WORD.exec(title.slice(0, 40)) ?? [];
  const joined = (word + joiner.replace('’', "'")).toLowerCase();
  const article = ALL.has(joined) ? joined : joined.replace(/^'/, '');
  return start && ALL.has(article) ? { article, count: start.length } : undefined;
}

/** Whether the word is an article in the record's language: `A` is one in English, and none in Czech. */
function isArticleHere({ scan, field }: FieldSpot, title: string, article: string): boolean {
  if (articles.notArticles.some((start) => title.toLowerCase().startsWith(start))) return false;
  const language = field.tag === '245' ? scan.fixed?.value.slice(35, 38) : undefined;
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
  fields: ({ specification, tag }) => INDICATORS[specification.flavour]?.[tag] !== undefined,
  checkDataField(spot) {
    const { field, scan } = spot;
    const indicator = INDICATORS[scan.specification.flavour]?.[field.tag] === 1 ? 1 : 2;
    const given = '0123456789'.indexOf((indicator === 1 ? field.ind1 : field.ind2) || ' ');
    const written = spot.filled('a');
    // Text between non-sorting marks needs no count.
    if (given < 0 || written === undefined || /^(<<|[{\x88\x98])/.test(written)) return;
    const title = given === 0 ? written : written.slice(0, 50).normalize();
    const found = firstArticle(title);
    // Catalogues differ on whether an accent of the article counts.
    if (found && (found.count === given || (found.article.includes('ē') && found.count + 1 === given))) {
      if (field.tag === '730' && scan.specification.profile.czech)
        spot.report(messages.omitArticle(), { indicator, severity: 'notice' });
    } else if (found && found.count <= 9 && isArticleHere(spot, title, found.article)) {
      spot.report(messages.article({ ...found, given }), {
        indicator,
        fixes: [setIndicator(spot, indicator, String(found.count))],
      });
    } else if (given > 0) {
      // A count that ends between words may skip an article that the list lacks.
      const betweenWords = /[^\p{L}\d][\p{L}\d]/u.test(title.slice(given - 1, given + 1));
      if (betweenWords && BY_LANGUAGE.get(scan.fixed?.value.slice(35, 38) ?? '')?.length !== 0) return;
      const fixes = [setIndicator(spot, indicator, '0')];
      spot.report(messages.noArticle({ rest: title.slice(given, given + 30) }), { indicator, fixes });
    }
  },
};
