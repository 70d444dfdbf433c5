export const LANGUAGES = ['cs', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/** A text in both languages. */
export type Label = Readonly<Record<Language, string>>;

export type MessageValues = Readonly<Record<string, string | number | Label>>;

/** A template and its values. It is plain data that a worker can send, and becomes a sentence only when shown. */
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

/** Each template split once into literal text and slot names, which alternate. */
const partsOf: Record<Language, WeakMap<Label, string[]>> = { cs: new WeakMap(), en: new WeakMap() };

export function formatMessage({ template, values }: Omit<Message, 'key'>, language: Language): string {
  let parts = partsOf[language].get(template);
  if (!parts) partsOf[language].set(template, (parts = template[language].split(/\{(\w+)\}/)));
  let text = parts[0] ?? '';
  for (let at = 1; at < parts.length; at += 2) {
    const name = parts[at] ?? '';
    const value = values[name];
    text += value === undefined ? `{${name}}` : typeof value === 'object' ? value[language] : String(value);
    text += parts[at + 1] ?? '';
  }
  return text;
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
