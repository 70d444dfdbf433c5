import type { Label } from '../../record/index.ts';

export const HEADING_RULE = 'authority-heading';
export const LINK_RULE = 'authority-link';
export const BLOCK_RULE = 'subject-block';

/** The rules that need authority records. */
export const AUTHORITY_RULES: readonly { readonly id: string; readonly title: Label }[] = [
  {
    id: HEADING_RULE,
    title: { en: 'Heading that differs from its authority', cs: 'Záhlaví odlišné od autority' },
  },
  {
    id: LINK_RULE,
    title: { en: 'Heading not linked to an authority', cs: 'Záhlaví nepropojené s autoritou' },
  },
  { id: BLOCK_RULE, title: { en: 'Incomplete subject block', cs: 'Neúplný věcný popis' } },
];
