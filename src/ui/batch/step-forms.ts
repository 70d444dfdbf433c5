import type { Step, StepKind } from '../../batch/index.ts';
import { ANY_TAG, SAFE_FIXES, conditionsOf, isConditionFilled, kindOfStep } from '../../batch/index.ts';
import type { Label } from '../../record/index.ts';

/** A text input for one key of a step. */
export interface StepInput {
  readonly key: string;
  readonly label: Label;
  readonly size: 'path' | 'long' | 'short';
  readonly example?: string;
  /** `kept` may be empty, and `optional` leaves the step when it is. */
  readonly whenEmpty?: 'kept' | 'optional';
}

interface StepForm {
  readonly label: Label;
  readonly blank: Step;
  readonly inputs: readonly StepInput[];
}

const PLACE: Label = { en: 'Field or subfield', cs: 'Pole nebo podpole' };
const VALUE: Label = { en: 'Value', cs: 'Hodnota' };

function transferInputs(key: string, from: string, to: string): StepInput[] {
  return [
    { key, label: { en: 'From', cs: 'Odkud' }, size: 'path', example: from },
    { key: 'to', label: { en: 'To', cs: 'Kam' }, size: 'path', example: to },
    {
      key: 'indicators',
      label: { en: 'Indicators', cs: 'Indikátory' },
      size: 'short',
      whenEmpty: 'optional',
    },
  ];
}

export const STEP_FORMS: Readonly<Record<StepKind, StepForm>> = {
  replace: {
    label: { en: 'Find and replace', cs: 'Najít a nahradit' },
    blank: { replace: ANY_TAG, find: '', with: '', ignoreCase: true },
    inputs: [
      { key: 'replace', label: PLACE, size: 'path' },
      { key: 'find', label: { en: 'Find', cs: 'Najít' }, size: 'long' },
      { key: 'with', label: { en: 'Replace with', cs: 'Nahradit textem' }, size: 'long', whenEmpty: 'kept' },
    ],
  },
  add: {
    label: { en: 'Add a field', cs: 'Přidat pole' },
    blank: { add: '' },
    inputs: [{ key: 'add', label: { en: 'Field', cs: 'Pole' }, size: 'long', example: '910 ## $aABA001' }],
  },
  append: {
    label: { en: 'Add a subfield', cs: 'Přidat podpole' },
    blank: { append: '', value: '' },
    inputs: [
      { key: 'append', label: { en: 'Subfield', cs: 'Podpole' }, size: 'path', example: '700$4' },
      { key: 'value', label: VALUE, size: 'long' },
    ],
  },
  delete: {
    label: { en: 'Delete', cs: 'Odstranit' },
    blank: { delete: '' },
    inputs: [
      {
        key: 'delete',
        label: { en: 'Fields or subfields', cs: 'Pole nebo podpole' },
        size: 'long',
        example: '9XX, 650$7',
      },
    ],
  },
  set: {
    label: { en: 'Set a value or code', cs: 'Nastavit hodnotu či kód' },
    blank: { set: '', to: '' },
    inputs: [
      {
        key: 'set',
        label: { en: 'Subfield, position or indicator', cs: 'Podpole, pozice nebo indikátor' },
        size: 'long',
        example: '040$b, 008/22, 245/ind1',
      },
      { key: 'to', label: VALUE, size: 'long' },
    ],
  },
  copy: {
    label: { en: 'Copy', cs: 'Zkopírovat' },
    blank: { copy: '', to: '' },
    inputs: transferInputs('copy', '490$a', '830$a'),
  },
  move: {
    label: { en: 'Move, retag or recode', cs: 'Přesunout, změnit tag či kód' },
    blank: { move: '', to: '' },
    inputs: transferInputs('move', '440', '490'),
  },
  sort: {
    label: { en: 'Sort fields by tag', cs: 'Seřadit pole podle tagů' },
    blank: { sort: 'fields' },
    inputs: [],
  },
  convert: {
    label: { en: 'Convert to MARC 21', cs: 'Převést do MARC 21' },
    blank: { convert: 'marc21' },
    inputs: [],
  },
  fix: { label: { en: 'Apply a rule’s fix', cs: 'Provést opravu' }, blank: { fix: SAFE_FIXES }, inputs: [] },
};

export function valueIn(step: object, key: string): unknown {
  return (step as Readonly<Record<string, unknown>>)[key];
}

/** An undefined value takes the key away, so that a recipe's file holds only what was chosen. */
export function withKey<Part extends object>(part: Part, key: string, value: unknown): Part {
  return Object.fromEntries(
    Object.entries({ ...part, [key]: value }).filter(([, one]) => one !== undefined),
  ) as Part;
}

/** False while something that the step needs has yet to be typed. */
export function isStepFilled(step: Step): boolean {
  const { inputs } = STEP_FORMS[kindOfStep(step)];
  return (
    inputs.every(({ key, whenEmpty }) => whenEmpty || valueIn(step, key) !== '') &&
    conditionsOf(step).every(isConditionFilled)
  );
}
