import type { Label, Message } from '../record/index.ts';
import { defineMessages } from '../record/index.ts';

export const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  pasteBytes: 10 * MEGABYTE,
  recordBytes: 4 * MEGABYTE,
  recordFields: 20_000,
  xmlDepth: 100,
  /** Counted unpacked. A workbook is read whole. */
  workbookBytes: 256 * MEGABYTE,
  sheetCells: 20_000_000,
  browserFileBytes: 2048 * MEGABYTE,
  authorityFileBytes: 8192 * MEGABYTE,
} as const;

const messages = defineMessages({
  recordTooLarge: {
    en: 'The record is larger than the limit of {limit} MB.',
    cs: 'Záznam je větší než povolený limit {limit} MB.',
  },
  tooManyFields: {
    en: 'The record has more fields than the limit of {limit}.',
    cs: 'Záznam překračuje limit {#limit} polí.',
  },
});

/** A number as each language groups its digits. */
export function grouped(count: number): Label {
  const digits = (gap: string): string => String(count).replace(/\B(?=(\d{3})+$)/g, gap);
  return { en: digits(','), cs: digits('\u00a0') };
}

export const TOO_LARGE: Message = messages.recordTooLarge({ limit: LIMITS.recordBytes / MEGABYTE });
export const TOO_MANY_FIELDS: Message = messages.tooManyFields({ limit: grouped(LIMITS.recordFields) });
