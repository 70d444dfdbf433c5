import type { DataField } from '../../record/index.ts';
import type { FieldSpec, SubfieldSpec, ValueSpec } from '../../spec/index.ts';
import type { Occurrence } from '../authoring/index.ts';
import { judgeIndicator } from '../coded/index.ts';

// A few rules apply to nearly every field and seldom find anything. The engine first makes a quick test for
// each, and calls the rule only if that fails. The rules are complete without this, and shortcuts.test.ts
// shows that the findings are the same either way.

/** Set for every field, so that a rule without a shortcut always runs. */
export const ALWAYS = 1;
const UNUSUAL_INDICATOR = 2;
const REPEATED_SUBFIELD = 4;
const MISSING_SUBFIELD = 8;
const SCRIPT_LINK = 16;

/** The bit of `FieldShortcuts.bitsFor` without which each of these rules has nothing to report. */
export const FIELD_SHORTCUTS: ReadonlyMap<string, number> = new Map([
  ['indicator', UNUSUAL_INDICATOR],
  ['repeated-subfield', REPEATED_SUBFIELD],
  ['missing-subfield', MISSING_SUBFIELD],
  ['script-link', SCRIPT_LINK],
]);

/** The rules that have nothing to report on a subfield that holds one of its `currentCodes`. */
export const CODE_LIST_RULES: readonly string[] = ['code-list', 'obsolete-code'];

export function currentCodes(subfield: SubfieldSpec | undefined): ReadonlySet<string> | undefined {
  if (!subfield?.list || subfield.layout) return undefined;
  const codes = [...subfield.list.codes.values()];
  return new Set(codes.filter(({ deprecated }) => !deprecated).map(({ code }) => code));
}

/** One of 32 bits. Codes that share a bit only cause a needless call of the rule. */
function bitOf(code: string): number {
  return 1 << code.charCodeAt(0);
}

const LINKAGE = bitOf('6');

/** 1 at the character code of each valid value. */
function validValues(indicator: ValueSpec | undefined): Uint8Array {
  return new Uint8Array(128).map(
    (_, code) => +(judgeIndicator(indicator, String.fromCharCode(code)) === 'right'),
  );
}

/** The quick tests for the fields of one tag. */
export class FieldShortcuts {
  private readonly first: Uint8Array;
  private readonly second: Uint8Array;
  private readonly required: readonly string[];
  private readonly nonRepeatable: number;
  private readonly constant: number;

  constructor(tag: string, definition: FieldSpec | undefined) {
    const subfields = [...(definition?.subfields?.values() ?? [])];
    this.first = validValues(definition?.indicator1);
    this.second = validValues(definition?.indicator2);
    this.required = subfields.filter(({ required }) => required).map(({ code }) => code);
    this.nonRepeatable = subfields.reduce(
      (bits, { code, repeatable }) => (repeatable ? bits : bits | bitOf(code)),
      0,
    );
    this.constant = tag === '880' ? ALWAYS | SCRIPT_LINK : ALWAYS;
  }

  bitsFor(occurrence: Occurrence<DataField>): number {
    const { ind1, ind2, subfields } = occurrence.field;
    let bits = this.constant;
    if (ind1.length !== 1 || this.first[ind1.charCodeAt(0)] !== 1) bits |= UNUSUAL_INDICATOR;
    if (ind2.length !== 1 || this.second[ind2.charCodeAt(0)] !== 1) bits |= UNUSUAL_INDICATOR;
    let seen = 0;
    let repeated = 0;
    for (const { code } of subfields) {
      const bit = bitOf(code);
      repeated |= seen & bit;
      seen |= bit;
    }
    if (repeated & this.nonRepeatable) bits |= REPEATED_SUBFIELD;
    if (seen & LINKAGE) bits |= SCRIPT_LINK;
    for (const code of this.required) if (occurrence.filled(code) === undefined) bits |= MISSING_SUBFIELD;
    return bits;
  }
}
