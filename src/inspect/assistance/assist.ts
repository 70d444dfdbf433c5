import assistance from '../../../fieldspecs/assistance.json';
import type { Edit, Field, Finding, Location, RecordState } from '../../record/index.ts';
import {
  allDefaults,
  applyEdits,
  fieldOrigins,
  formatLocation,
  sameField,
  settle,
} from '../../record/index.ts';
import type { PositionSpec, Specification } from '../../spec/index.ts';
import { specAt } from '../../spec/index.ts';
import { RULES, isRuleOn, validateRecord } from '../../validate/index.ts';
import { changedPlaces, mayChange } from './permission.ts';
import { punctuatedAfterEdit } from './punctuation.ts';

/** What follows from an edit. */
export interface Assistance {
  readonly state: RecordState;
  /** Where something was completed, in that state. */
  readonly places: readonly Location[];
}

/** Far more fixes than any one edit calls for; it ends two that would undo each other. */
const MOST_FIXES = 30;

const assisting = new WeakMap<Specification, Specification>();

/** The specification with only the assisting rules on. The optional ones among them serve nothing else. */
function assistingWith(specification: Specification): Specification {
  let derived = assisting.get(specification);
  if (!derived) {
    const { profile } = specification;
    const isOn = (rule: (typeof RULES)[number]): boolean =>
      assistance.rules.includes(rule.id) && (rule.scope === 'optional' || isRuleOn(rule, profile));
    const rules = Object.fromEntries(
      RULES.map((rule) => [rule.id, isOn(rule) ? rule.severity : ('off' as const)]),
    );
    assisting.set(specification, (derived = { ...specification, profile: { ...profile, rules } }));
  }
  return derived;
}

/** The same for a finding and its fix before and after an edit that has nothing to do with them. */
function keyOf({ rule, location, fixes }: Finding): string {
  return `${rule} ${formatLocation(location)} ${JSON.stringify(fixes[0]?.label.values)}`;
}

/** Makes one edit of a field. What it fills in is a default, which later assistance may correct. */
function withEdit(
  { state, places }: Assistance,
  edit: Edit & { field: Field; at: number },
  isDefault: boolean,
): Assistance {
  const { at, field } = edit;
  const [old, record] = [state.record.fields[at], applyEdits(state.record, [edit])];
  const defaults = state.defaults ?? state.record.fields.map(() => '');
  if (edit.type === 'insertField' || !old) {
    const moved = places.map((place) =>
      (place.field ?? -1) >= at ? { ...place, field: (place.field ?? 0) + 1 } : place,
    );
    return {
      state: { ...state, record, defaults: defaults.toSpliced(at, 0, allDefaults(field)) },
      places: [...moved, { tag: field.tag, field: at }],
    };
  }
  const changed = changedPlaces(old, field, at);
  const isFilled = (code = ''): boolean =>
    old.kind === 'data' && old.subfields.some((one) => one.code === code && one.value);
  const added = isDefault ? changed.map(({ code = '' }) => (isFilled(code) ? '' : code)).join('') : '';
  const next = added
    ? { ...state, record, defaults: defaults.with(at, defaults[at] + added) }
    : { ...state, record };
  return { state: next, places: [...places, ...changed] };
}

function punctuated(
  before: RecordState,
  after: RecordState,
  { flavour, profile }: Specification,
): Assistance {
  const context = { flavour, form: after.record.leader.charAt(18), czech: profile.czech };
  let done: Assistance = { state: after, places: [] };
  fieldOrigins(before.record.fields, after.record.fields).forEach((origin, at) => {
    const [old, typed] = [before.record.fields[origin ?? -1], after.record.fields[at]];
    if (typed?.kind !== 'data' || typed === old) return;
    const field = punctuatedAfterEdit(old, typed, context);
    if (field !== typed) done = withEdit(done, { type: 'replaceField', at, field }, false);
  });
  return done;
}

/** Widens the characters that changed in a coded value to whole elements, such as a year. */
function wholeElements(place: Location, { record }: RecordState, specification: Specification): Location {
  if (place.start === undefined) return place;
  const positionAt = (start: number | undefined): PositionSpec | undefined =>
    specAt(specification, record, { ...place, start, end: start }).position;
  return {
    ...place,
    start: positionAt(place.start)?.start ?? place.start,
    end: positionAt(place.end)?.end ?? place.end,
  };
}

/**
 * Completes what follows from the cataloguer's edit, which turned `before` into `after`: the edited fields'
 * punctuation, and the first fix of each finding that the edit caused, if that changes only defaults.
 */
export function assist(
  before: RecordState,
  after: RecordState,
  specification: Specification,
  disabled: readonly string[] = [],
): Assistance | undefined {
  const check = (record: RecordState['record']): Finding[] =>
    validateRecord(record, assistingWith(specification), { disabled });
  const earlier = settle(before.record).record;
  const known = check(earlier).map(keyOf);
  let done = disabled.includes(assistance.punctuation)
    ? { state: after, places: [] }
    : punctuated(before, after, specification);

  const nextFix = ({ record, defaults }: RecordState): Parameters<typeof withEdit>[1] | undefined => {
    const [settled, unseen] = [settle(record), [...known]];
    const origins = fieldOrigins(before.record.fields, record.fields);
    for (const finding of check(settled.record)) {
      const seen = unseen.indexOf(keyOf(finding));
      const [fix, further] = finding.fixes[0]?.edits ?? [];
      if (seen >= 0) unseen.splice(seen, 1);
      if (seen >= 0 || !fix || further || !('field' in fix)) continue;
      const [edit] = settled.editsToDraft([fix]);
      if (!edit || !('field' in edit)) continue;
      const [field, was] = [record.fields[edit.at], before.record.fields[origins[edit.at] ?? -1]];
      // What the cataloguer has just removed is not put back.
      if (edit.type === 'insertField') {
        if (!earlier.fields.some(({ tag }) => tag === edit.field.tag)) return edit;
      } else if (field && !sameField(field, edit.field) && !(was && sameField(was, edit.field))) {
        if (
          mayChange({ field, defaults: defaults?.[edit.at] ?? '', before: was }, edit.field, finding.location)
        )
          return edit;
      }
    }
    return undefined;
  };
  for (let count = 0; count < MOST_FIXES; count++) {
    const edit = nextFix(done.state);
    if (!edit) break;
    done = withEdit(done, edit, true);
  }
  if (done.state === after) return undefined;
  const { state, places } = done;
  return { state, places: places.map((place) => wholeElements(place, state, specification)) };
}
