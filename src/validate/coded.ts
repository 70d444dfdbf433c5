import places from '../../fieldspecs/rules/places.json';
import type { Layout, PositionSpec, ValueSpec } from '../spec/index.ts';
import type { Site } from './rule.ts';
import { atPlaces } from './rule.ts';

/** How a value stands to its list and pattern. `unlisted` is a value that an open list lacks. */
export type Verdict = 'right' | 'obsolete' | 'unlisted' | 'wrong';

export interface Misfit {
  readonly position: PositionSpec;
  readonly text: string;
  readonly verdict: Exclude<Verdict, 'right'>;
}

export function judge({ list, pattern, binding }: ValueSpec, text: string): Verdict {
  const code = list?.codes.get(text);
  if (code) return code.deprecated ? 'obsolete' : 'right';
  if (pattern?.test(text)) return 'right';
  if (list && binding === 'open') return 'unlisted';
  return (list ? binding === 'suggestions' : !pattern) ? 'right' : 'wrong';
}

export function judgePosition(position: PositionSpec, text: string): Verdict {
  const { unit, list, pattern } = position;
  if (text.length <= unit) {
    // Lists hold short codes without their padding: `xr`, not `xr `.
    const short = unit > 1 && list && text.endsWith(' ') && list.codes.has(text.trimEnd());
    return judge(position, short ? text.trimEnd() : text);
  }
  if (pattern?.test(text)) return 'right';
  let worst: Verdict = 'right';
  for (let start = 0; start < text.length; start += unit) {
    const verdict = judge(position, text.slice(start, start + unit));
    if (verdict === 'wrong') return verdict;
    if (verdict !== 'right') worst = verdict;
  }
  return worst;
}

/** One pattern accepts the one-character codes of a whole layout; the other positions are judged one by one. */
interface Shortcut {
  readonly pattern: RegExp;
  readonly others: readonly PositionSpec[];
}

const shortcuts = new WeakMap<Layout, Shortcut>();

function shortcutFor(layout: Layout): Shortcut {
  const known = shortcuts.get(layout);
  if (known) return known;
  const others: PositionSpec[] = [];
  let source = '^';
  let reached = 0;
  for (const position of layout.positions) {
    const { start, end, unit, list, computed } = position;
    if (computed) continue;
    if (unit > 1 || !list || start < reached) others.push(position);
    else {
      const codes = [...list.codes.values()].filter(
        ({ code, deprecated }) => code.length === 1 && !deprecated,
      );
      const signs = codes.map(({ code }) => code.replace(/[\\\]^-]/, '\\$&')).join('');
      source += `.{${start - reached}}[${signs}]{${end - start + 1}}`;
      reached = end + 1;
    }
  }
  const shortcut = { pattern: new RegExp(source), others };
  shortcuts.set(layout, shortcut);
  return shortcut;
}

/** The positions that hold anything but a current code, as far as the value goes. */
export function misfitsIn(layout: Layout, value: string): Misfit[] {
  const misfits: Misfit[] = [];
  const { pattern, others } = shortcutFor(layout);
  for (const position of pattern.test(value) ? others : layout.positions) {
    if (position.end >= value.length) break;
    if (position.computed) continue;
    const text = value.slice(position.start, position.end + 1);
    const verdict = judgePosition(position, text);
    if (verdict !== 'right') misfits.push({ position, text, verdict });
  }
  return misfits;
}

/** The current codes of a short list, for a message; undefined where they are too many to read. */
export function listedCodes({ list }: ValueSpec): string | undefined {
  if (!list || list.codes.size > 30) return undefined;
  const current = [...list.codes.values()].filter(({ deprecated }) => !deprecated);
  return current.map(({ code }) => code.replaceAll(' ', '#')).join(', ');
}

const hasOwnRule = atPlaces(
  places.timestamp,
  places.status,
  places.sigla,
  places.period,
  places.konspekt,
  places.rdaTerm,
  places.isbnOwn,
  places.issnOwn,
);

/** A value made of positions. */
export function hasPositions(site: Site): boolean {
  const { code, definition, subfield } = site;
  if (code !== undefined) return subfield?.layout !== undefined && !hasOwnRule(site);
  return definition !== undefined && (definition.layout !== undefined || definition.types.length > 0);
}

/** A value that a list or a pattern binds as a whole, and that no rule of its own judges better. */
export function hasCodes(site: Site): boolean {
  const value = site.code === undefined ? site.definition : site.subfield;
  const bound = value?.list ? value.binding !== 'suggestions' : value?.pattern !== undefined;
  return bound && !hasPositions(site) && !hasOwnRule(site);
}
