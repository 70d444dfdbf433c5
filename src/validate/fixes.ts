import type { DataField, Edit, Field, Fix, Message, Subfield } from '../record/index.ts';
import {
  defineMessages,
  formatField,
  formatPosition,
  overwrite,
  showBlanks,
  withoutSubfield,
} from '../record/index.ts';
import type { FieldSpot, Scan, ValueSpot } from './scan.ts';

// The fixes that many rules offer. Each is made unsafe: a rule that is sure wraps it in `safe`.

const labels = defineMessages({
  changeTo: { en: 'Change to “{value}”', cs: 'Změnit na „{value}“' },
  setPosition: { en: 'Set {place} to {value}', cs: 'Nastavit {place} na {value}' },
  setIndicator: { en: 'Set indicator {number} to {value}', cs: 'Nastavit {number}. indikátor na {value}' },
  addSubfield: { en: 'Add ${code} {value}', cs: 'Doplnit ${code} {value}' },
  recode: { en: 'Change ${from} to ${to}', cs: 'Změnit ${from} na ${to}' },
  removeSubfield: { en: 'Remove ${code}', cs: 'Odstranit ${code}' },
  addField: { en: 'Add {field}', cs: 'Doplnit {field}' },
  retag: { en: 'Change the tag to {tag}', cs: 'Změnit tag na {tag}' },
  removeField: { en: 'Remove this field {tag}', cs: 'Odstranit toto pole {tag}' },
});

export function fix(label: Message, ...edits: Edit[]): Fix {
  return { label, safe: false, edits };
}

export function safe(unsafe: Fix, sure = true): Fix {
  return { ...unsafe, safe: sure };
}

export function changeValue(spot: ValueSpot, value: string): Fix {
  return fix(labels.changeTo({ value }), spot.replace(value));
}

export function changeSubfield(spot: FieldSpot<DataField>, index: number, value: string): Fix {
  const subfields = spot.field.subfields.map((old, at) => (at === index ? { code: old.code, value } : old));
  return setSubfields(spot, labels.changeTo({ value }), subfields);
}

export function setPosition(spot: ValueSpot, start: number, text: string): Fix {
  const place = `${spot.name}/${formatPosition(start, start + text.length - 1)}`;
  return fix(
    labels.setPosition({ place, value: showBlanks(text) }),
    spot.replace(overwrite(spot.value, start, text)),
  );
}

export function setIndicator(spot: FieldSpot<DataField>, number: 1 | 2, value: string): Fix {
  const field = number === 1 ? { ...spot.field, ind1: value } : { ...spot.field, ind2: value };
  return fix(labels.setIndicator({ number, value: showBlanks(value) }), spot.replace(field));
}

export function setSubfields(
  spot: FieldSpot<DataField>,
  label: Message,
  subfields: readonly Subfield[],
): Fix {
  return fix(label, spot.replace({ ...spot.field, subfields }));
}

export function addSubfield(spot: FieldSpot<DataField>, code: string, value: string, at = Infinity): Fix {
  return setSubfields(
    spot,
    labels.addSubfield({ code, value }),
    spot.field.subfields.toSpliced(at, 0, { code, value }),
  );
}

export function recodeSubfield(spot: FieldSpot<DataField>, index: number, to: string): Fix {
  const { subfields } = spot.field;
  const recoded = subfields.map((old, at) => (at === index ? { code: to, value: old.value } : old));
  return setSubfields(spot, labels.recode({ from: subfields[index]?.code ?? '', to }), recoded);
}

/** A field's last subfield goes with its field. */
export function removeSubfield(spot: FieldSpot<DataField>, index: number): Fix {
  const { field } = spot;
  if (field.subfields.length === 1) return removeField(spot);
  return fix(
    labels.removeSubfield({ code: field.subfields[index]?.code ?? '' }),
    spot.replace(withoutSubfield(field, index)),
  );
}

export function insertField(scan: Scan, field: DataField): Fix {
  return fix(labels.addField({ field: formatField(field) }), {
    type: 'insertField',
    at: scan.placeFor(field.tag),
    field,
  });
}

export function removeField({ field, index }: FieldSpot): Fix {
  return fix(labels.removeField({ tag: field.tag }), { type: 'removeField', at: index });
}

/** Puts a field with another tag in place of this one, where that tag belongs. */
export function retag(spot: FieldSpot, field: Field, label = labels.retag({ tag: field.tag })): Fix {
  const { index, scan } = spot;
  const at = scan.placeFor(field.tag);
  if (at === index || at === index + 1) return fix(label, spot.replace(field));
  const edits: Edit[] = [
    { type: 'insertField', at, field },
    { type: 'removeField', at: index },
  ];
  return fix(label, ...(at > index ? edits : edits.reverse()));
}
