import { loadConverter } from '../convert/index.ts';
import type { MarcRecord } from '../record/index.ts';

/** In a file of its own, so that the converter is loaded only when a UNIMARC authority is met. */
export async function inMarc21(record: MarcRecord): Promise<MarcRecord> {
  return (await loadConverter('unimarc-auth'))(record, { trace: false }).record;
}
