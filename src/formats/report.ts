import type { Finding, Fix, Location, Message, Severity } from '../record/index.ts';
import { LANGUAGES, WHOLE_RECORD, defineMessages, formatMessage } from '../record/index.ts';
import type { ParsedRecord } from './entry.ts';
import { TOO_LARGE, TOO_MANY_FIELDS } from './limits.ts';

const messages = defineMessages({
  unreadableAtLine: {
    en: 'The record that starts on line {line} cannot be read. {reason}',
    cs: 'Záznam začínající na řádku {line} nelze načíst. {reason}',
  },
  unreadableAtByte: {
    en: 'The record that starts at byte {offset} cannot be read. {reason}',
    cs: 'Záznam začínající na bajtu {offset} nelze načíst. {reason}',
  },
});

type Report = (rule: string, message: Message, location?: Location, fixes?: readonly Fix[]) => Finding;

function reporter(severity: Severity): Report {
  return (rule, message, location = WHOLE_RECORD, fixes = []) => ({
    rule,
    severity,
    location,
    message,
    fixes,
  });
}

export const notice = reporter('notice');
export const warning = reporter('warning');
export const error = reporter('error');

export const NO_FINDINGS: readonly Finding[] = [];

/** The error that stands in for a record of which nothing could be recovered. */
export function unreadable(cause: Message, place: { line: number } | { offset: number }): Finding {
  const [cs = '', en = ''] = LANGUAGES.map((language) => formatMessage(cause, language));
  const sentence = 'line' in place ? messages.unreadableAtLine : messages.unreadableAtByte;
  const isLimit = cause === TOO_LARGE || cause === TOO_MANY_FIELDS;
  return error(isLimit ? 'record-limit' : 'unreadable-record', sentence({ ...place, reason: { cs, en } }));
}

export function unreadableText(cause: Message, line: number, text: string): ParsedRecord {
  return { record: undefined, findings: [unreadable(cause, { line })], line, text };
}

/** The start of a text, short enough to quote in a message. */
export function excerpt(text: string): string {
  const shown = text
    .slice(0, 200)
    .replace(/[\s\x00-\x1f]+/g, ' ')
    .trim();
  return shown.length > 60 ? `${shown.slice(0, 60)}…` : shown;
}
