import type { Message } from './message.ts';
import { InputError, defineMessages } from './message.ts';

const messages = defineMessages({
  unexpected: { en: 'That could not be done: {cause}', cs: 'Akci se nepodařilo provést: {cause}' },
});

/** What to tell the user about anything that was thrown. */
export function faultMessage(error: unknown): Message {
  if (error instanceof InputError) return error.reason;
  return messages.unexpected({ cause: error instanceof Error ? error.message : String(error) });
}
