import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Tokens } from 'marked';
import { describe, expect, it } from 'vitest';
import { allTokens, headingNamer, plainText } from './markdown.ts';

const filesIn = (folder: string, pattern: RegExp) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .sort();
const read = (path: string) => readFileSync(path, 'utf8');
const tokensOf = <Token extends { type: string }>(path: string, ...types: Token['type'][]) =>
  allTokens(read(path)).filter(({ type }) => types.includes(type)) as Token[];

const linksOf = (path: string) =>
  tokensOf<Tokens.Link | Tokens.Image>(path, 'link', 'image').map(({ href }) => href);

function anchorsOf(path: string) {
  const nameOf = headingNamer();
  return tokensOf<Tokens.Heading>(path, 'heading').map(({ tokens }) => nameOf(tokens));
}

const PAGES = ['README.md', ...filesIn('docs', /\.md$/).map((name) => join('docs', name))];

describe('the docs', () => {
  it('have no link to a file or heading that is not there', () => {
    const dead = PAGES.flatMap((page) =>
      linksOf(page)
        .filter((link) => {
          if (/^https?:/.test(link)) return false;
          const [file, anchor] = link.split('#');
          const target = file ? join(dirname(page), file) : page;
          return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
        })
        .map((link) => `${page}: ${link}`),
    );
    expect(dead).toEqual([]);
  });

  it('name no source file that is not there', () => {
    const missing = PAGES.flatMap((page) =>
      tokensOf<Tokens.Codespan>(page, 'codespan')
        // Capitals stand for a name of the reader's choice, as in fieldspecs/templates/ID.json.
        .flatMap(({ text }) => text.match(/(?<![\w/])(?:src|fieldspecs|scripts|e2e)\/[^\s*]*/g) ?? [])
        .filter((path) => !/[A-Z]{2}/.test(path) && !existsSync(path) && !existsSync(`${path}.test.ts`))
        .map((path) => `${page}: ${path}`),
    );
    expect(missing).toEqual([]);
  });

  it('list every page of the reference in the README', () => {
    const reference = readdirSync('docs').filter((name) => name.endsWith('.md'));
    expect(reference.filter((name) => !linksOf('README.md').includes(`docs/${name}`))).toEqual([]);
  });
});

const SOURCE = [
  ...filesIn('src', /(?<!\.test)\.tsx?$/).map((name) => join('src', name)),
  ...filesIn('fieldspecs', /^(profiles|templates|recipes).*\.json$/).map((name) => join('fieldspecs', name)),
]
  .map(read)
  .join('\n');

describe('the guide', () => {
  const inGuide = (language: string, name: string) => join('docs/guide', language, name);
  const names = filesIn('docs/guide/en', /\.md$/);

  it('has the same pages, pictures, sections and links in both languages', () => {
    const outline = (language: string) => ({
      files: filesIn(inGuide(language, ''), /\./),
      pages: names.map((name) => ({
        name,
        sections: anchorsOf(inGuide(language, name)).length,
        items: tokensOf(inGuide(language, name), 'list_item').length,
        links: linksOf(inGuide(language, name)).map((link) => link.replace(/#.*/, '')),
      })),
    });
    expect(outline('cs')).toEqual(outline('en'));
  });

  it('has the page that F1 opens in each dialog', () => {
    const topics = read('src/ui/guide/useGuideTopic.ts').match(/[\w-]+\.md/g);
    expect(names).toEqual(expect.arrayContaining(topics!));
  });

  describe.each(['cs', 'en'])('in %s', (language) => {
    it('lists every page in its contents, by its title', () => {
      const listed = tokensOf<Tokens.Link>(inGuide(language, 'README.md'), 'link').map(({ href, text }) => [
        href,
        text,
      ]);
      const titles = names
        .filter((name) => name !== 'README.md')
        .map((name) => [name, tokensOf<Tokens.Heading>(inGuide(language, name), 'heading')[0]?.text]);
      expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(titles));
    });

    it('sets in bold only names that the app has', () => {
      const texts = SOURCE.matchAll(new RegExp(`\\b${language}"?:\\s*['"\`](.*?)(?:…|['"\`]|\\$\\{)`, 'g'));
      // The button for CSV has one name in both languages.
      const labels = new Set(['CSV', ...[...texts].map(([, text]) => text)]);
      const unknown = names.flatMap((name) =>
        tokensOf<Tokens.Strong>(inGuide(language, name), 'strong')
          .flatMap(({ tokens }) => plainText(tokens).replace(/\s+/g, ' ').split(' ▸ '))
          .filter((label) => !labels.has(label))
          .map((label) => `${name}: ${label}`),
      );
      expect(unknown).toEqual([]);
    });

    it('gives the first keys of every command', () => {
      const given = read(inGuide(language, 'keys.md'))
        .replace('mezerník', 'Space')
        .split(/[\s,]+/);
      const keys = [...SOURCE.matchAll(/keys: \['(.+?)'/g)].map(([, chord = '']) =>
        chord.replace('ArrowUp', '↑').replace('ArrowDown', '↓'),
      );
      expect(keys).toContain('F1');
      expect(keys.filter((chord) => !given.includes(chord))).toEqual([]);
    });
  });
});
