import practice from '../../../../../fieldspecs/rules/practice.json';
import subjects from '../../../../../fieldspecs/rules/subjects.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, at, changeValue, isData, safe } from '../../../authoring/index.ts';

const messages = defineMessages({
  misspelt: {
    en: '“{written}” looks like a slip for the source code {meant}.',
    cs: '„{written}“ je nejspíš překlep v kódu zdroje {meant}.',
  },
});

/** A word, and the word without each of its letters. Two words that share one of these are a slip apart. */
function shortenings(word: string): string[] {
  return [word, ...Array.from(word, (_, index) => word.slice(0, index) + word.slice(index + 1))];
}

const SOURCES = subjects.commonSources.map((code) => ({
  code,
  forms: new Set(shortenings(code.toLowerCase())),
}));
const LONGEST = Math.max(...subjects.commonSources.map(({ length }) => length)) + 1;

export const rule: Rule = {
  id: 'source-spelling',
  severity: 'warning',
  title: { en: 'Misspelt source code', cs: 'Překlep v kódu zdroje' },
  description: {
    en: '$2 of 043, 072 or a subject field is one slip away from a usual code, such as czenas or Konspekt.',
    cs: 'Podpole $2 v poli 043, 072 nebo 6XX se jen překlepem liší od obvyklého kódu, např. czenas nebo Konspekt.',
  },
  scope: 'czech',
  flavours: MARC21_BIB,
  each: 'element',
  where: at('043$2', '072$2', '6[0-5]X$2'),
  check(element) {
    const { value, occurrence } = element;
    const written = value.trim();
    if (subjects.commonSources.includes(written) || written.length > LONGEST) return;
    if (occurrence.review.specification.codelists.get('subject-sources')?.codes.has(written)) return;
    const lower = written.toLowerCase();
    const slips = shortenings(lower);
    const near = SOURCES.filter(({ forms }) => slips.some((slip) => forms.has(slip))).map(({ code }) => code);
    const same = near.find((code) => code.toLowerCase() === lower);
    const isEnglish = isData(occurrence) && occurrence.field.ind2 === '9';
    const meant = same ?? near.find((code) => isEnglish && code === practice.subjectSources[9]) ?? near[0];
    if (meant === undefined) return;
    element.report(messages.misspelt({ written, meant }), {
      fixes: [safe(changeValue(element, meant), same !== undefined)],
    });
  },
};
