import { createWriter } from '../formats/index.ts';
import type { MarcRecord } from './index.ts';
import { parseRecord } from './index.ts';

/** `dateType` is 100 $a/08. */
export function unimarcBook(dateType: string): MarcRecord {
  return parseRecord([
    'LDR 00000nam0#2200000###450#',
    `100 ## $a20240115${dateType}2024${dateType === 'd' ? '    ' : '2023'}m  y0czey50      ba`,
    '101 0# $acze',
    '200 1# $aTichá řeka$fAlena Vzorová',
  ]);
}

export function mrcOf(records: readonly MarcRecord[]): Uint8Array<ArrayBuffer> {
  const writer = createWriter('mrc');
  for (const record of records) writer.write({ record });
  return new Uint8Array(writer.finish());
}
