import { type FoundRecord, type Message, WHOLE_RECORD } from '../record/index.ts';

/** Stands for a hit that came without a readable record, so that the hits after it keep their places. */
export function undelivered(message: Message): FoundRecord {
  return {
    record: undefined,
    findings: [{ rule: 'unreadable-record', severity: 'error', location: WHOLE_RECORD, message, fixes: [] }],
  };
}
