// The escapes of Lístek's line form. Braces that spell none of them, as in `{The }`, are ordinary text.

const NAMED: Readonly<Record<string, string>> = {
  dollar: '$',
  lcub: '{',
  rcub: '}',
  num: '#',
  space: ' ',
  empty: '',
  control: '',
};
const NAME = `(?:${Object.keys(NAMED).join('|')}|U\\+[\\dA-F]{4})`;
const ESCAPE = new RegExp(`\\{(${NAME})\\}`, 'g');
const UNSAFE = new RegExp(
  `[$\\0-\\x1f\\x7f-\\x9f\\u2028\\u2029\\ufeff\\ud800-\\udfff]|\\{(?=${NAME}\\})`,
  'gu',
);

/** A tag, indicator or code that is not the usual letters and digits: `{"20"}`. */
export const QUOTED = '\\{"[\\w%]*"\\}';

function hex(character: string): string {
  return character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
}

export function fromHex(digits: string): string {
  return String.fromCharCode(parseInt(digits, 16));
}

export function escapeCharacter(character: string): string {
  const name = Object.keys(NAMED).find((key) => NAMED[key] === character);
  return `{${name ?? `U+${hex(character)}`}}`;
}

export function escapeText(text: string): string {
  return text.replace(UNSAFE, escapeCharacter);
}

export function unescapeText(text: string): string {
  return text.includes('{')
    ? text.replace(ESCAPE, (_, name: string) => NAMED[name] ?? fromHex(name.slice(2)))
    : text;
}

export function quote(token: string): string {
  return `{"${token.replace(/\W/g, (character) => `%${hex(character)}`)}"}`;
}

export function unquote(token: string): string {
  if (!token.startsWith('{"')) return token;
  return token.slice(2, -2).replace(/%([\dA-F]{4})/g, (_, digits: string) => fromHex(digits));
}
