import genres from '../../../fieldspecs/rules/genres.json';
import practice from '../../../fieldspecs/rules/practice.json';
import { defineMessages, showBlanks } from '../../record/index.ts';
import type { Review } from '../authoring/index.ts';
import { setPosition } from '../authoring/index.ts';

// Compares 008 with the genre in 655 and the Konspekt group in 072. genres.json explains its own keys.

const messages = defineMessages({
  position: {
    en: '{tag} says “{text}”, so 008/{start} should be {code}, not {value}.',
    cs: 'Pole {tag} uvádí „{text}“, do 008/{start} proto patří kód {code}, ne {value}.',
  },
  contents: {
    en: '655 says “{term}”, so 008/24-27 should hold the code {code}.',
    cs: 'Pole 655 uvádí „{term}“, do 008/24-27 proto patří kód {code}.',
  },
});

interface Line {
  readonly code: string;
  readonly terms?: string;
  readonly phrases?: string;
  readonly groups?: string;
  readonly also?: string;
  readonly refines?: string;
  readonly hint?: boolean;
  readonly form?: boolean;
  readonly fallback?: boolean;
  readonly literaryForm?: string;
}

interface Position {
  readonly start: number;
  readonly materials: readonly string[];
  readonly unset: string;
  readonly mixed?: string;
  readonly lines: readonly Line[];
}

/** A line of the table, with the term or group that brings it into play. */
interface Sign {
  readonly line: Line;
  readonly tag: string;
  readonly text: string;
}

/** `wrong`: 008 contradicts the genre. `uncoded`: it only says nothing, or less than it could. */
type Shortfall = 'wrong' | 'uncoded';

export type GenrePosition = keyof typeof genres.positions;

const POSITIONS: Record<GenrePosition, Position> = genres.positions;
export const GENRE_POSITIONS = Object.keys(POSITIONS) as GenrePosition[];

const CONTENTS: readonly Line[] = genres.contents;
const QUALIFIER = new RegExp(genres.qualifier);
const PATTERNS = [...Object.values(POSITIONS).flatMap(({ lines }) => lines), ...CONTENTS].map((line) => ({
  line,
  pattern: new RegExp(line.groups ?? line.phrases ?? `(?:^| )(?:${line.terms})(?: |$)`),
}));

// A file repeats a few hundred terms, so each is matched against the table once.
const MOST_REMEMBERED = 5000;
const remembered = new Map<string, Sign[]>();

function signsOf(tag: string, text: string): Sign[] {
  const key = tag + text;
  let signs = remembered.get(key);
  if (signs) return signs;
  const whole = text.normalize().toLowerCase().trim().replace(/\.$/, '');
  const head = whole.replace(QUALIFIER, '');
  signs = PATTERNS.filter(
    ({ line, pattern }) => (tag === '072') === 'groups' in line && pattern.test(line.terms ? head : whole),
  ).map(({ line }) => ({ line, tag, text }));
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(key, signs);
  return signs;
}

function signsOfRecord(review: Review): Sign[] {
  const signs: Sign[] = [];
  for (const tag of ['655', '072']) {
    for (const occurrence of review.data(tag)) {
      const text = occurrence.filled('a');
      if (text === undefined || occurrence.field.ind2 === '9') continue;
      if (tag === '072' && occurrence.filled('2') !== practice.konspektSource) continue;
      for (const sign of signsOf(tag, text)) signs.push(sign);
    }
  }
  return signs;
}

/** The record's signs that belong to these lines, in the order of the lines. */
function signsIn(review: Review, lines: readonly Line[]): Sign[] {
  const signs = review.once(signsOfRecord).filter(({ line }) => lines.includes(line));
  return signs.length > 1 ? signs.sort((a, b) => lines.indexOf(a.line) - lines.indexOf(b.line)) : signs;
}

function shortfallOf(value: string, unset: string, signs: readonly Sign[]): Shortfall | undefined {
  const first = signs[0]?.line;
  if (unset.includes(value)) return 'uncoded';
  // Every term may account for the code; a group does so only where no term names a form.
  const counted = signs.filter(({ line }) => !line.fallback || !first?.form);
  if (counted.some(({ line }) => line.code === value)) return undefined;
  if (first?.refines?.includes(value)) return 'uncoded';
  return first?.hint || counted.some(({ line }) => line.also?.includes(value)) ? undefined : 'wrong';
}

/** Reports one position of 008 if it falls short of the genre in this way. */
export function checkGenrePosition(review: Review, name: GenrePosition, shortfall: Shortfall): void {
  const { field008 } = review;
  if (!field008 || review.once(signsOfRecord).length === 0) return;
  const { start, materials, unset, mixed, lines } = POSITIONS[name];
  if (!materials.includes(field008.layout?.type ?? '')) return;
  const signs = signsIn(review, lines);
  const [first] = signs;
  const value = field008.value.charAt(start);
  if (!first || shortfallOf(value, unset, signs) !== shortfall) return;
  const forms = signs.filter(({ line }) => line.form);
  const isMixed = mixed && first.line.form && forms.some(({ line }) => line.code !== first.line.code);
  const code = isMixed ? mixed : first.line.code;
  const text = isMixed ? forms.map((sign) => sign.text).join(', ') : first.text;
  field008.report(messages.position({ tag: first.tag, text, start, code, value: showBlanks(value) }), {
    start,
    end: start,
    fixes: [setPosition(field008, start, code)],
  });
}

/** Reports the codes that 008/24-27 of a book lacks, while it has room for one. */
export function checkContents(review: Review, shortfall: Shortfall): void {
  const { field008 } = review;
  if (field008?.layout?.type !== 'books' || !review.has('655')) return;
  const signs = signsIn(review, CONTENTS);
  if (signs.length === 0) return;
  const value = field008.value.slice(24, 28);
  const coded = value.replace(/[ |]/g, '');
  if (coded.length === 4) return;
  const seen = new Set(coded);
  for (const { line, text } of signs) {
    const { code, also = '', hint, literaryForm } = line;
    if (seen.has(code) || [...also].some((other) => coded.includes(other))) continue;
    if (literaryForm === field008.value[33]) continue;
    seen.add(code);
    if ((hint || value.includes('|') ? 'uncoded' : 'wrong') !== shortfall) continue;
    field008.report(messages.contents({ term: text, code }), {
      start: 24,
      end: 27,
      fixes: [setPosition(field008, 24, [...coded, code].sort().join('').padEnd(4))],
    });
  }
}
