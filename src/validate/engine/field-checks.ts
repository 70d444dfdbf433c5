import places from '../../../fieldspecs/rules/places.json';
import type { DataField, Severity } from '../../record/index.ts';
import { LEADER_TAG, isSystemTag } from '../../record/index.ts';
import type { FieldSpec, SubfieldSpec, ValueKind } from '../../spec/index.ts';
import { kindOf } from '../../spec/index.ts';
import type { DataElement, Occurrence, Place, Rule } from '../authoring/index.ts';
import { atPlaces, isLocal } from '../authoring/index.ts';
import { CODE_LIST_RULES, FieldShortcuts, currentCodes } from './shortcuts.ts';

/** A rule that a profile has on. */
export interface ActiveRule {
  readonly rule: Rule;
  readonly id: string;
  readonly severity: Severity;
  /** The severity that the profile gives to all its findings. */
  readonly forced: Severity | undefined;
  /** The rule is called for a field with one of these bits, of `ContentFilter` or of `FieldShortcuts`. */
  readonly bits: number;
}

/** A rule ready to be called. Unlike rules, checks all have the same properties, which keeps loops over them fast. */
export interface Check<Part> {
  readonly active: ActiveRule;
  readonly bits: number;
  readonly run: (part: Part) => void;
}

export function toCheck<Part>(active: ActiveRule, run: (part: Part) => void): Check<Part> {
  return { active, bits: active.bits, run };
}

/** What applies to the subfields of one tag and code. */
export interface SubfieldChecks {
  readonly subfield: SubfieldSpec | undefined;
  readonly kind: ValueKind;
  readonly keepsBlanks: boolean;
  readonly embeds: boolean;
  readonly checks: readonly Check<DataElement>[];
  /** A value among these needs only `checksOfCurrentCode`. */
  readonly currentCodes: ReadonlySet<string> | undefined;
  readonly checksOfCurrentCode: readonly Check<DataElement>[];
}

const hasSignificantBlanks = atPlaces(places.keepsBlanks);
const ASCII = 128;

/** What applies to the fields of one tag. Each rule's `where` is asked once, here, and not for every record. */
export class FieldChecks {
  readonly definition: FieldSpec | undefined;
  readonly follows: FieldSpec['follows'];
  /** A library's or a system's own field, which gets notices at most. */
  readonly isOwn: boolean;
  readonly shortcuts: FieldShortcuts;
  readonly field: Check<Occurrence>[] = [];
  readonly dataField: Check<Occurrence<DataField>>[] = [];
  readonly repeatedTag: Check<readonly Occurrence[]>[] = [];
  /** The rules with `containing`. */
  readonly content: Check<Occurrence>[] = [];
  readonly controlValue: readonly Check<DataElement>[];

  /** Where its fields were last gathered among those of other checks, which saves looking that up in a map. */
  group = 0;

  private readonly byCode = new Array<SubfieldChecks | undefined>(ASCII).fill(undefined);

  constructor(
    /** The tag, with whatever else the checks depend on. */
    readonly name: string,
    private readonly place: Place,
    private readonly rules: readonly ActiveRule[],
    private readonly takesShortcuts: boolean,
  ) {
    this.definition = place.definition;
    this.follows = place.definition?.follows;
    this.isOwn = place.tag !== LEADER_TAG && (isSystemTag(place.tag) || isLocal(place));
    this.shortcuts = new FieldShortcuts(place.tag, place.definition);
    this.controlValue = this.elementChecks(place);
    for (const active of rules) {
      const { rule } = active;
      if (rule.each === 'record' || rule.each === 'file' || rule.each === 'element') continue;
      if (rule.where && !rule.where(place)) continue;
      if (rule.each === 'dataField') this.dataField.push(toCheck(active, rule.check));
      else if (rule.each === 'repeatedTag') this.repeatedTag.push(toCheck(active, rule.check));
      else (rule.containing ? this.content : this.field).push(toCheck(active, rule.check));
    }
  }

  forCode(code: string): SubfieldChecks {
    const key = code.length === 1 ? code.charCodeAt(0) : ASCII;
    return key < ASCII ? (this.byCode[key] ??= this.subfieldChecks(code)) : this.subfieldChecks(code);
  }

  private subfieldChecks(code: string): SubfieldChecks {
    const subfield = this.definition?.subfields?.get(code);
    const place = { ...this.place, code, subfield };
    const checks = this.elementChecks(place);
    const others = checks.filter(({ active }) => !CODE_LIST_RULES.includes(active.id));
    const kind = kindOf(place.specification, place.tag, code, this.definition);
    return {
      subfield,
      kind,
      keepsBlanks: kind === 'positional' || subfield?.layout !== undefined || hasSignificantBlanks(place),
      embeds: subfield?.embeds ?? false,
      checks,
      currentCodes: this.takesShortcuts && others.length < checks.length ? currentCodes(subfield) : undefined,
      checksOfCurrentCode: others,
    };
  }

  private elementChecks(place: Place): Check<DataElement>[] {
    const checks: Check<DataElement>[] = [];
    for (const active of this.rules) {
      const { rule } = active;
      if (rule.each === 'element' && (rule.where?.(place) ?? true)) checks.push(toCheck(active, rule.check));
    }
    return checks;
  }
}
