import places from '../../../fieldspecs/rules/places.json';
import { unitAt } from '../../record/index.ts';
import type { Layout, PositionSpec, ValueSpec } from '../../spec/index.ts';
import type { Place, PositionFault, Verdict } from '../authoring/index.ts';
import { atPlaces } from '../authoring/index.ts';

export function judge({ list, pattern, binding }: ValueSpec, text: string): Verdict {
  const code = list?.codes.get(text);
  if (code) return code.deprecated ? 'obsolete' : 'right';
  if (pattern?.test(text)) return 'right';
  if (list && binding === 'open') return 'unlisted';
  return (list ? binding === 'suggestions' : !pattern) ? 'right' : 'wrong';
}

/** An indicator that the field does not define must be blank. */
export function judgeIndicator(indicator: ValueSpec | undefined, value: string): Verdict {
  return indicator ? judge(indicator, value) : value === ' ' ? 'right' : 'wrong';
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

/** Gives the same verdicts as `judgePosition`, but looks the valid codes up in tables made beforehand. */
export class PositionTest {
  readonly start: number;
  /** Exclusive. */
  readonly stop: number;
  readonly computed: boolean;
  /** For a position of one-character codes: 1 at the character code of each valid one. */
  private readonly characters: Uint8Array | undefined;
  private readonly codes: ReadonlySet<string> | undefined;
  private readonly pattern: RegExp | undefined;

  constructor(readonly position: PositionSpec) {
    const { start, end, unit, list, pattern } = position;
    this.start = start;
    this.stop = end + 1;
    this.computed = position.computed;
    if (!list) this.pattern = pattern;
    else if (unit === 1) {
      this.characters = new Uint8Array(128).map(
        (_, code) => +(judge(position, String.fromCharCode(code)) === 'right'),
      );
    } else {
      const padded = [...list.codes.keys()].map((code) => code.padEnd(end - start + 1));
      this.codes = new Set(padded.filter((text) => judgePosition(position, text) === 'right'));
    }
  }

  /** `offset` is where the position starts in `value`. */
  judge(value: string, offset = this.start): Verdict {
    const { characters } = this;
    const stop = offset + this.stop - this.start;
    let at = offset;
    if (characters) while (at < stop && characters[unitAt(value, at)] === 1) at++;
    if (at === stop) return 'right';
    const text = value.slice(offset, stop);
    return this.codes?.has(text) || this.pattern?.test(text) ? 'right' : judgePosition(this.position, text);
  }
}

const testsByLayout = new WeakMap<Layout, PositionTest[]>();

export function positionTests(layout: Layout): readonly PositionTest[] {
  let tests = testsByLayout.get(layout);
  if (!tests)
    testsByLayout.set(layout, (tests = layout.positions.map((position) => new PositionTest(position))));
  return tests;
}

/** The positions that do not hold a current code. Those past the end of a short value are skipped. */
export function positionFaultsIn(layout: Layout, value: string): PositionFault[] {
  const faults: PositionFault[] = [];
  for (const test of positionTests(layout)) {
    if (test.stop > value.length) break;
    const verdict = test.computed ? 'right' : test.judge(value);
    if (verdict !== 'right')
      faults.push({ position: test.position, text: value.slice(test.start, test.stop), verdict });
  }
  return faults;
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

/** Whether the value is coded by character position, as the leader and 008 are. */
export function hasPositions(place: Place): boolean {
  const { code, definition, subfield } = place;
  if (code !== undefined) return subfield?.layout !== undefined && !hasOwnRule(place);
  return definition !== undefined && (definition.layout !== undefined || definition.types.length > 0);
}

/**
 * Whether the whole value must be on a code list or match a pattern. Values with a rule of their own, such as
 * the ISBN, are left out so that they are not reported twice.
 */
export function hasCodes(place: Place): boolean {
  const value = place.code === undefined ? place.definition : place.subfield;
  const bound = value?.list ? value.binding !== 'suggestions' : value?.pattern !== undefined;
  return bound && !hasPositions(place) && !hasOwnRule(place);
}
