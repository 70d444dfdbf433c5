import type { DataField, Flavour, Label, Severity } from '../../record/index.ts';
import type { Profile } from '../../spec/index.ts';
import type { PlaceTest } from './places.ts';
import type { DataElement, Occurrence, Review } from './review.ts';

interface About {
  /** Stable: profiles, switches and reports name it. Also the name of the rule's file. */
  readonly id: string;
  /** The gravest that its findings get. */
  readonly severity: Severity;
  readonly title: Label;
  readonly description: Label;
  /** The bibliographic and authority flavours of both formats unless given. */
  readonly flavours?: readonly Flavour[];
  /** `czech`: on under profiles with Czech practice. `optional`: on where a profile names it. */
  readonly scope?: 'czech' | 'optional';
  /** Where else it runs: in fields embedded after `$1`, or in a library system's own fields. */
  readonly reach?: 'embedded' | 'system';
}

/**
 * What a field must contain for a rule to apply: a character that the pattern matches, or irregular spacing,
 * which is an empty value, a blank at either end, two blanks in a row, or white space other than a blank.
 */
export type Content = RegExp | 'irregular spacing';

interface RecordRule {
  readonly each: 'record';
  readonly check: (review: Review) => void;
}

interface PartRule<Each extends string, Part> {
  readonly each: Each;
  /** The tags or subfields that the rule applies to; all unless given. */
  readonly where?: PlaceTest;
  readonly check: (part: Part) => void;
}

/** Compares records with one another. That needs the whole file, so `inspect` does the checking. */
interface FileRule {
  readonly each: 'file';
}

/** `each` says what `check` is called with. See "Writing a rule" in docs/rules.md. */
export type Rule = About &
  (
    | RecordRule
    | (PartRule<'field', Occurrence> & { readonly containing?: Content })
    | PartRule<'dataField', Occurrence<DataField>>
    | PartRule<'repeatedTag', readonly Occurrence[]>
    | PartRule<'element', DataElement>
    | FileRule
  );

export function isRuleOn(rule: Pick<Rule, 'id' | 'scope'>, profile: Profile): boolean {
  const setting = profile.rules[rule.id];
  if (setting !== undefined) return setting !== 'off';
  return rule.scope === undefined || (rule.scope === 'czech' && profile.czech);
}
