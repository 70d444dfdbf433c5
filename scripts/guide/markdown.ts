import GithubSlugger from 'github-slugger';
import type { Token } from 'marked';
import { Lexer, Parser, TextRenderer, marked } from 'marked';

/** Names the headings of one page as GitHub does, so that a link works both there and in the app. */
export function headingNamer(): (heading: Token[]) => string {
  const slugger = new GithubSlugger();
  return (heading) => slugger.slug(plainText(heading));
}

export function plainText(tokens: Token[]): string {
  return new Parser().parseInline(tokens, new TextRenderer());
}

/** Every token of a page, the nested ones included, in the order of the text. */
export function allTokens(markdown: string): Token[] {
  const tokens: Token[] = [];
  void marked.walkTokens(Lexer.lex(markdown), (token) => void tokens.push(token));
  return tokens;
}
