import type { Message } from '../../../record/index.ts';
import { defineMessages } from '../../../record/index.ts';

/** The worker's reason for not reading a table as MARC. */
export const IS_TABLE: Message = defineMessages({
  isTable: { en: 'This is a table, not MARC records.', cs: 'Toto je tabulka, nikoli záznamy MARC.' },
}).isTable();
