import { readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { imageSize } from 'image-size';
import { Marked } from 'marked';
import type { Plugin } from 'vite';
import { allTokens, headingNamer, plainText } from './markdown.ts';

const PAGE = /\/docs\/guide\/\w+\/[\w-]+\.md$/;
/** The dialog's own title is an h2, so a page's title becomes an h3. */
const HEADINGS_ABOVE = 2;
/** Stands on both sides of an image's number until the bundler has given the image its address. */
const IMAGE_MARK = '\0';

const escape = (text: string): string => text.replace(/[&"<]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** With its size known, an image that arrives late does not move the text. */
function sizeOf(path: string): string {
  const { width, height } = imageSize(readFileSync(path));
  return `width="${width}" height="${height}"`;
}

/** The code of a module that exports a page as a `GuidePage`. */
function pageModule(markdown: string, folder: string): string {
  const nameOf = headingNamer();
  const images: string[] = [];
  const links: string[] = [];
  const html = new Marked({
    renderer: {
      heading({ tokens, depth }) {
        const tag = `h${depth + HEADINGS_ABOVE}`;
        return `<${tag} data-heading="${nameOf(tokens)}" tabindex="-1">${this.parser.parseInline(tokens)}</${tag}>`;
      },
      image({ href, text }) {
        const number = images.push(href) - 1;
        return `<img src="${IMAGE_MARK}${number}${IMAGE_MARK}" alt="${escape(text)}" ${sizeOf(join(folder, href))}>`;
      },
      link({ href, tokens }) {
        const text = this.parser.parseInline(tokens);
        // The reference is not in the app, so a link to it says where it is.
        if (href.includes('/'))
          return `${text} (<code>${posix.join('docs/guide/en', href.replace(/#.*/, ''))}</code>)`;
        links.push(href);
        return `<a href="#" data-link="${escape(href)}">${text}</a>`;
      },
    },
  }).parse(markdown, { async: false });
  const title = plainText(allTokens(markdown).find((token) => token.type === 'heading')?.tokens ?? []);
  const parts = html.split(IMAGE_MARK).map((part, at) => (at % 2 ? `image${part}` : JSON.stringify(part)));
  return [
    ...images.map((path, at) => `import image${at} from ${JSON.stringify(`./${path}`)};`),
    `export default { ...${JSON.stringify({ title, links })}, html: ${parts.join(' + ')} };`,
  ].join('\n');
}

/** Lets the app import the pages in docs/guide/. They become HTML here, so the app holds no Markdown parser. */
export const guidePages: Plugin = {
  name: 'guide-pages',
  transform: {
    filter: { id: PAGE },
    handler: (markdown, path) => ({ code: pageModule(markdown, dirname(path)), moduleType: 'js', map: null }),
  },
};
