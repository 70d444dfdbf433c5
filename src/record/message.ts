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

/** `{name}` is a value, `{#name}` a count, `{name|one|few|other}` a word that agrees, `{z:name}` Czech "z" or "ze". */
const SLOT = /\{(#|z:)?(\w+)((?:\|[^{}|]*)*)\}/g;

const PLURAL_FORMS: Record<Language, readonly Intl.LDMLPluralRule[]> = {
  cs: ['one', 'few', 'other'],
  en: ['one', 'other'],
};

type Part = string | ((values: MessageValues) => string);

/** Made on first use, as loading a locale's data would slow the start of every command. */
const plurals: Partial<Record<Language, Intl.PluralRules>> = {};
const groupings: Partial<Record<Language, Intl.NumberFormat>> = {};

/** "Ze" stands before a number that is spoken with dv-, tř-, čt-, š- or s- first: ze 2, ze 17, ze 100, but z 505. */
function takesZe(count: number): boolean {
  let spokenFirst = count;
  while (spokenFirst >= 1000) spokenFirst = Math.floor(spokenFirst / 1000);
  return /^(?:1?[23467]$|[23467]|1\d\d)/.test(String(spokenFirst));
}

function spell(value: string | number, mark: string, forms: readonly string[], language: Language): string {
  if (forms.length > 0) {
    const category = (plurals[language] ??= new Intl.PluralRules(language)).select(Number(value));
    return forms.at(PLURAL_FORMS[language].indexOf(category)) ?? '';
  }
  if (mark === 'z:') return takesZe(Number(value)) ? 'ze' : 'z';
  if (mark === '#' && typeof value === 'number' && value >= 1000)
    return (groupings[language] ??= new Intl.NumberFormat(language)).format(value);
  return String(value);
}

function compile(text: string, language: Language): Part[] {
  const parts: Part[] = [];
  let end = 0;
  for (const { 0: slot, 1: mark = '', 2: name = '', 3: words = '', index } of text.matchAll(SLOT)) {
    const forms = words.split('|').slice(1);
    parts.push(text.slice(end, index), (values) => {
      const value = values[name];
      if (value === undefined) return slot;
      return typeof value === 'object' ? value[language] : spell(value, mark, forms, language);
    });
    end = index + slot.length;
  }
  return [...parts, text.slice(end)];
}

const partsOf: Record<Language, WeakMap<Label, Part[]>> = { cs: new WeakMap(), en: new WeakMap() };

export function formatMessage({ template, values }: Omit<Message, 'key'>, language: Language): string {
  let parts = partsOf[language].get(template);
  if (!parts) partsOf[language].set(template, (parts = compile(template[language], language)));
  let text = '';
  for (const part of parts) text += typeof part === 'string' ? part : part(values);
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
