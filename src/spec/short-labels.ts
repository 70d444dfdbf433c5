import type { Label, Language } from '../record/index.ts';

/**
 * The short form of a full label, in each language. They are keyed by the label rather than the place, so that
 * one line serves every field with that label, and a label that an overlay replaces loses its short form too.
 */
export type ShortLabels = Readonly<Record<Language, ReadonlyMap<string, string>>>;

export const NO_SHORT_LABELS: ShortLabels = { cs: new Map(), en: new Map() };

export async function loadShortLabels(): Promise<ShortLabels> {
  const [cs, en] = await Promise.all([
    import('../../fieldspecs/short/cs.json'),
    import('../../fieldspecs/short/en.json'),
  ]);
  return { cs: new Map(Object.entries(cs.default)), en: new Map(Object.entries(en.default)) };
}

/** Undefined where the label has no short form in either language. */
export function shorten(label: Label, labels: ShortLabels): Label | undefined {
  const [cs, en] = [labels.cs.get(label.cs), labels.en.get(label.en)];
  return (cs ?? en) === undefined ? undefined : { cs: cs ?? label.cs, en: en ?? label.en };
}
