export { textFromClipboard } from './pasted/clipboard.ts';
export { type TextFormat, createTextParser, detectTextFormat, isSirsi, looksLikeText } from './detect.ts';
export { type LineReading, lineText, readLineText } from './line-form.ts';
export { formatText } from './write.ts';
