// Release 1.0.0 guessed a code page from the statistics of languages. That is not repeated here: a text is split in
// each encoding that the guess could have named, and the splits are believed if they agree.

type Decode = (bytes: Uint8Array, isLast: boolean) => string;

const LEGACY = ['windows-1250', 'windows-1251', 'windows-1252', 'iso-8859-2', 'cp852', 'marc-8', 'iso-5426'];
const CP852 =
  'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0';
const SCRIPT_ESCAPE = /\x1b(?:[gbps]|(?:\$?[(,)-]|\$)!?[1-4BENQSgbp])/g;

function byteText(bytes: Uint8Array): string {
  return new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));
}

/** Only the acute and the caron are told apart, as they spell the one label outside ASCII, “Návěští”. */
function withDiacritics(text: string, marks: RegExp, acute: string): string {
  return text
    .replace(marks, (_, mark: string, letter: string) => letter + (mark === acute ? '\u0301' : '\u030c'))
    .replace(/[\x80-\xff]/g, '\ufffd')
    .normalize();
}

/** Exact enough to tell tags, delimiters and blanks. */
export function decoderOf(encoding: string): Decode {
  if (encoding === 'cp852')
    return (bytes) =>
      byteText(bytes).replace(/[\x80-\xff]/g, (byte) => CP852.charAt(byte.charCodeAt(0) - 0x80));
  if (encoding === 'marc-8')
    return (bytes) =>
      withDiacritics(byteText(bytes).replace(SCRIPT_ESCAPE, ''), /([\xe0-\xfe])([ -~])/g, '\xe2');
  if (encoding === 'iso-5426')
    return (bytes) => withDiacritics(byteText(bytes), /([\xc0-\xdf])([ -~])/g, '\xc2');
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return (bytes, isLast) => decoder.decode(bytes, { stream: !isLast });
}

export function detectUtf16(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(head.length >> 1, 512);
  let balance = 0;
  for (let at = 0; at < 2 * pairs; at += 2) balance += Number(head[at + 1] === 0) - Number(head[at] === 0);
  return Math.abs(balance) <= Math.max(2, pairs / 3) ? undefined : balance > 0 ? 'utf-16le' : 'utf-16be';
}

/** Whether the release read XML that declares this encoding, when it was not UTF-8 after all. */
export function isKnownLabel(label: string): boolean {
  return /^(utf-?8|utf-16([lb]e)?|(windows-?|cp)125[012]|iso-?8859-[12]|latin[12]|us-ascii)$/i.test(label);
}

export interface Guess {
  readonly encodings: readonly string[];
  /** The bytes that were held back until the encoding was settled. */
  readonly held?: readonly [start: number, end: number];
}

export function guessEncodings(bytes: Uint8Array, isWhole: boolean): Guess {
  const start = bytes.findIndex((byte) => byte >= 0x80 || byte === 0x1b);
  if (start < 0 && isWhole) return { encodings: ['utf-8'] };
  for (const length of [1024, 65_536]) {
    if (start < 0 || (start + length > bytes.length && !isWhole)) break;
    const sample = bytes.subarray(start, start + length);
    const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(sample, {
      stream: sample.length === length,
    });
    const valid = text.replace(/[\0-\x7f\ufffd\udc00-\udfff]/g, '').length;
    // A replacement character stands for up to three bytes.
    const invalid = 3 * (text.split('\ufffd').length - 1);
    const isUtf8 = length === 1024 ? valid > 1 && invalid === 0 : valid > 4 * invalid;
    if (isUtf8) return { encodings: ['utf-8'], held: [start, start + length] };
  }
  return { encodings: ['utf-8', ...LEGACY] };
}
