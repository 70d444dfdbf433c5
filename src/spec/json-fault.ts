// Browsers word JSON errors differently and often give no position, so the place is found here.

export interface JsonFault {
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
}

/** A string up to its closing quote, or up to the first character that a string cannot hold. */
const STRING_BODY = /"(?:[ !#-[\]-\uffff]+|\\["\\/bfnrt]|\\u[\dA-Fa-f]{4})*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const SPACE = /[ \t\r\n]*/y;

type Expected = 'value' | 'key' | 'colon' | 'comma';

function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

function faultOffset(text: string): number {
  const closers: string[] = [];
  let expected: Expected = 'value';
  let mayClose = false;
  for (let at = endOf(SPACE, text, 0); ; at = endOf(SPACE, text, at)) {
    const char = text.charAt(at);
    const closes: boolean = mayClose && char === closers.at(-1);
    const opens: boolean = expected === 'value' && (char === '{' || char === '[');
    if (closes) {
      closers.pop();
      expected = 'comma';
    } else if (opens) {
      closers.push(char === '{' ? '}' : ']');
      expected = char === '{' ? 'key' : 'value';
    } else if (expected === 'colon') {
      if (char !== ':') return at;
      expected = 'value';
    } else if (expected === 'comma') {
      if (char !== ',' || closers.length === 0) return at;
      expected = closers.at(-1) === '}' ? 'key' : 'value';
    } else if (char === '"') {
      at = endOf(STRING_BODY, text, at);
      if (text.charAt(at) !== '"') return at;
      expected = expected === 'key' ? 'colon' : 'comma';
    } else {
      const end = endOf(SCALAR, text, at);
      if (expected === 'key' || end === at) return at;
      at = end - 1;
      expected = 'comma';
    }
    mayClose = opens || expected === 'comma';
    at++;
  }
}

/** Where a text that `JSON.parse` refused stops being JSON. */
export function findJsonFault(text: string): JsonFault {
  const lines = text.slice(0, faultOffset(text)).split(/\r\n|[\r\n]/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
