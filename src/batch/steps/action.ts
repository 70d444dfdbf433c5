import type { Inspector } from '../../inspect/index.ts';
import type {
  DataField,
  Edit,
  Field,
  Finding,
  Flavour,
  MarcRecord,
  RecordState,
  Subfield,
} from '../../record/index.ts';
import { sameField } from '../../record/index.ts';
import type { Trial } from '../expression.ts';

/** The record that a step is about to change. */
export interface Subject {
  /** Without drafts. */
  readonly record: MarcRecord;
  readonly accepted: RecordState['accepted'];
  readonly flavour: Flavour;
  readonly inspector: Inspector;
}

export interface Effect {
  readonly edits: readonly Edit[];
  /** The MARC 21 record that takes this one's place. */
  readonly converted?: MarcRecord;
  readonly findings?: readonly Finding[];
}

export type FieldTest = (field: Field) => boolean;

/** What a step does, apart from its conditions. */
export interface Action {
  /** The tags or patterns of the fields that it changes or copies; none if it is about the whole record. */
  readonly tags: readonly string[];
  /** Whether the inspector must be ready for this record's flavour. */
  readonly needsFormat?: (record: MarcRecord) => boolean;
  readonly trials?: (records: readonly MarcRecord[]) => Trial[];
  /** `isChosen` says whether a field meets the step's conditions on fields. */
  run(subject: Subject, isChosen: FieldTest): Effect | Promise<Effect>;
}

export const NO_EFFECT: Effect = { edits: [] };

/** Undefined for a field that this leaves without subfields. */
export function withRemaining(field: DataField, subfields: readonly Subfield[]): DataField | undefined {
  return subfields.length === 0 && field.subfields.length > 0 ? undefined : { ...field, subfields };
}

/** The `run` of an action that changes each field by itself. `change` gives undefined for a field that goes. */
export function eachField(
  isNamed: (tag: string) => boolean,
  change: (field: Field) => Field | undefined,
): (subject: Pick<Subject, 'record'>, isChosen: FieldTest) => Effect {
  return ({ record: { fields } }, isChosen) => {
    const edits: Edit[] = [];
    // From the end, so that a removal does not shift the fields still to be changed.
    for (let at = fields.length - 1; at >= 0; at--) {
      const old = fields[at] as Field;
      if (!isNamed(old.tag) || !isChosen(old)) continue;
      const field = change(old);
      if (!field) edits.push({ type: 'removeField', at });
      else if (!sameField(field, old)) edits.push({ type: 'replaceField', at, field });
    }
    return { edits };
  };
}
