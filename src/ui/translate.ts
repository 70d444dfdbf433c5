import type { Label, Message, MessageValues } from '../record/index.ts';
import { formatMessage } from '../record/index.ts';
import { getState } from './workspace.ts';

/** A text in the user's language. The whole screen is drawn anew when that changes. */
export function t(text: Label | Message, values: MessageValues = {}): string {
  return formatMessage('template' in text ? text : { template: text, values }, getState().language);
}

/** `3,064` or `3 064`. */
export function count(number: number): string {
  return number.toLocaleString(getState().language);
}
