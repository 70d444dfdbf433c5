import type { Finding, MarcRecord } from '../record/index.ts';
import { formatRecord } from '../record/index.ts';
import type { TextParser } from './entry.ts';
export const detectTextFormat = (_s: string): 'line' => 'line';
export const createTextParser = (_f: string): TextParser => {
  throw new Error('Text formats are not wired in yet.');
};
export const formatText = (
  r: MarcRecord,
  _f: string,
  _n: number,
): { text?: string; findings: Finding[] } => ({ text: lineText(r) + '\n\n', findings: [] });
export const lineText = (r: MarcRecord): string => formatRecord(r).join('\n');
export const readLineText = (_t: string): never => {
  throw new Error('Text formats are not wired in yet.');
};
export const textFromClipboard = (plain: string, _h: string): string => plain;
