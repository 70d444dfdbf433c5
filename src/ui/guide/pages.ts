import type { Language } from '../../record/index.ts';

/** A page of docs/guide/, as scripts/guide/plugin.ts builds it. */
export interface GuidePage {
  readonly title: string;
  readonly html: string;
  /** Its links to other pages, in their order. */
  readonly links: readonly string[];
}

/** The page whose links give the other pages their order. */
const CONTENTS = 'README.md';

const files = import.meta.glob<GuidePage>('../../../docs/guide/*/*.md', { eager: true, import: 'default' });

export function guidePage(language: Language, file: string): GuidePage | undefined {
  return files[`../../../docs/guide/${language}/${file}`];
}

export function guideContents(language: Language): readonly string[] {
  return guidePage(language, CONTENTS)?.links ?? [];
}
