import type { Label, Language } from '../../record/index.ts';
import type { Ground } from './verdict.ts';

const NAMES: Readonly<Record<Ground['trait'], Label>> = {
  isbn: { en: 'ISBN', cs: 'ISBN' },
  issn: { en: 'ISSN', cs: 'ISSN' },
  cnb: { en: 'ČNB number', cs: 'číslo ČNB' },
  content: { en: 'content', cs: 'celý obsah' },
  title: { en: 'title', cs: 'název' },
  name: { en: 'name', cs: 'jméno' },
  year: { en: 'year', cs: 'rok' },
  extent: { en: 'extent', cs: 'rozsah' },
  publisher: { en: 'publisher', cs: 'nakladatel' },
};
const OPENING: Label = { en: 'Same', cs: 'Shoduje se' };
const AND: Label = { en: 'and', cs: 'a' };

/** `Same ISBN 9788070504277, title, name and year`. Of several numbers of a kind, it names the first. */
export function reasonOf(grounds: readonly Ground[]): Label {
  const named = Object.keys(NAMES).flatMap((name) => grounds.find(({ trait }) => trait === name) ?? []);
  const inLanguage = (language: Language): string => {
    const items = named.map(({ trait, value }) => `${NAMES[trait][language]}${value ? ` ${value}` : ''}`);
    const list = [items.slice(0, -1).join(', '), items.at(-1)].filter(Boolean).join(` ${AND[language]} `);
    return `${OPENING[language]} ${list}`;
  };
  return { en: inLanguage('en'), cs: inLanguage('cs') };
}
