export const LANGUAGES = ['cs', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/** A text in both languages. */
export type Label = Readonly<Record<Language, string>>;

export type MessageValues = Readonly<Record<string, string | number | Label>>;

/** Plain data, so it can cross to a worker; it becomes a sentence only when shown. */
export interface Message {
  readonly key: string;
  readonly template: Label;
  readonly values: MessageValues;
}

/** Turns templates with `{name}` slots into functions that make messages. */
export function defineMessages<Key extends string>(
  templates: Record<Key, Label>,
): Record<Key, (values?: MessageValues) => Message> {
  const entries = Object.entries<Label>(templates).map(([key, template]) => [
    key,
    (values: MessageValues = {}): Message => ({ key, template, values }),
  ]);
  return Object.fromEntries(entries) as Record<Key, (values?: MessageValues) => Message>;
}

export function formatMessage({ template, values }: Omit<Message, 'key'>, language: Language): string {
  return template[language].replace(/\{(\w+)\}/g, (slot, name: string) => {
    const value = values[name];
    return value === undefined ? slot : typeof value === 'object' ? value[language] : String(value);
  });
}

/** Bad input, with a cause that can be told to the user in either language. */
export class InputError extends Error {
  readonly reason: Message;

  constructor(reason: Message) {
    super(formatMessage(reason, 'en'));
    this.name = 'InputError';
    this.reason = reason;
  }
}
