import type { Rule } from '../../../authoring/index.ts';

export const rule: Rule = {
  id: 'duplicate-number',
  severity: 'warning',
  title: { en: 'Number shared by two records', cs: 'Číslo společné dvěma záznamům' },
  description: {
    en: 'Two records of one file have the same 001 or the same 035 $a.',
    cs: 'Dva záznamy v jednom souboru mají stejné pole 001 nebo stejné podpole 035 $a.',
  },
  each: 'file',
};
