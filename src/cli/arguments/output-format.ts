import { extname } from 'node:path';
import type { Format, TableFormat } from '../../formats/index.ts';
import { FORMATS, TABLE_FORMATS } from '../../formats/index.ts';
import type { Options } from './options.ts';

const OTHER_EXTENSIONS: Readonly<Record<string, Format>> = {
  marc: 'mrc',
  iso: 'mrc',
  marcxml: 'xml',
  seq: 'aleph',
  jsonl: 'json',
  ndjson: 'json',
};

export function outputFormat({ to, output = '' }: Pick<Options, 'to' | 'output'>): Format | TableFormat {
  const extension = extname(output).slice(1).toLowerCase();
  const other = Object.hasOwn(OTHER_EXTENSIONS, extension) ? OTHER_EXTENSIONS[extension] : undefined;
  return to ?? [...FORMATS, ...TABLE_FORMATS].find((format) => format === extension) ?? other ?? 'line';
}
