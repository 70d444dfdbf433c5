import { SIGNATURE_BYTES, packingOf } from '../../archives/index.ts';
import type { Encoding } from '../../entry.ts';
import type { Input } from '../../input.ts';
import { chunksOf, peek } from '../../input.ts';
import type { Sheet } from '../table.ts';
import { readCsv } from './csv.ts';

export { withOwnDates } from './dates.ts';
export { isTableText } from './detect.ts';
export { asHeader, findHeader, guessMapping, isTotalRow, targetsFor } from './header.ts';
export { flavourOfPaths } from './flavour.ts';
export { RowTyping, parseTarget } from './typing.ts';

/** The sheets of XLSX, CSV or TSV that are not empty. */
export async function readSheets(input: Input, encoding?: Encoding): Promise<Sheet[]> {
  const { head, chunks } = await peek(chunksOf(input), SIGNATURE_BYTES);
  return packingOf(head) === 'zip' ? (await import('./xlsx.ts')).readXlsx(chunks) : readCsv(chunks, encoding);
}
