import type { Label } from '../../record/index.ts';
import { fold, searchWords } from '../../record/index.ts';

/** One line of a list of completions. */
export interface Option {
  readonly code?: string;
  readonly label: string;
  readonly detail?: string;
  /** A second line, which tells namesakes apart. */
  readonly note?: string;
  /** Tab takes it without moving on, as there is more to see where it was chosen. */
  stays?(): boolean;
  /** The options that → leads to. */
  readonly relatives?: () => Promise<readonly Option[]>;
  choose(): void;
}

interface Named {
  readonly label: Label;
  readonly aliases?: readonly string[];
}

const folded = new WeakMap<Named, readonly string[]>();

function namesOf(item: Named): readonly string[] {
  const names = folded.get(item) ?? [item.label.cs, item.label.en, ...(item.aliases ?? [])].map(fold);
  folded.set(item, names);
  return names;
}

/** Searches code and name in both languages, ignoring diacritics. The closest matches come first. */
export function matching<Item extends Named>(
  items: Iterable<Item>,
  query: string,
  codeOf: (item: Item) => string = () => '',
): Item[] {
  const words = searchWords(query);
  const whole = words.join(' ');
  if (!whole) return [...items];
  const ranked = [...items].flatMap((item) => {
    const [code, names] = [fold(codeOf(item)), namesOf(item)];
    const text = ` ${code} ${names.join(' ')}`;
    if (!words.every((word) => text.includes(word))) return [];
    const rank = [
      code === whole,
      names.includes(whole),
      code.startsWith(whole),
      names.some((name) => name.startsWith(whole)),
      words.every((word) => text.includes(` ${word}`)),
      true,
    ].indexOf(true);
    return [{ item, rank }];
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}
