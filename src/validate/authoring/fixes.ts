import type { DataField, Edit, Field, Fix, Message, Subfield } from '../../record/index.ts';
import {
  dataField,
  defineMessages,
  formatField,
  formatPosition,
  overwrite,
  showBlanks,
  withoutSubfield,
} from '../../record/index.ts';
import type { DataElement, Occurrence, Review } from './review.ts';

// The fixes that many rules offer. None is applied automatically unless the rule wraps it in `safe`.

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

export function safe({ label, edits }: Fix, sure = true): Fix {
  return { label, safe: sure, edits };
}

export function changeValue(element: DataElement, value: string): Fix {
  return fix(labels.changeTo({ value }), element.replace(value));
}

export function changeSubfield(occurrence: Occurrence<DataField>, index: number, value: string): Fix {
  const subfields = occurrence.field.subfields.map((old, at) =>
    at === index ? { code: old.code, value } : old,
  );
  return setSubfields(occurrence, labels.changeTo({ value }), subfields);
}

export function setPosition(element: DataElement, start: number, text: string): Fix {
  const place = `${element.name}/${formatPosition(start, start + text.length - 1)}`;
  return fix(
    labels.setPosition({ place, value: showBlanks(text) }),
    element.replace(overwrite(element.value, start, text)),
  );
}

export function setIndicator(occurrence: Occurrence<DataField>, number: 1 | 2, value: string): Fix {
  const { tag, ind1, ind2, subfields } = occurrence.field;
  const field = dataField(tag, number === 1 ? value : ind1, number === 2 ? value : ind2, subfields);
  return fix(labels.setIndicator({ number, value: showBlanks(value) }), occurrence.replace(field));
}

export function setSubfields(
  occurrence: Occurrence<DataField>,
  label: Message,
  subfields: readonly Subfield[],
): Fix {
  const { tag, ind1, ind2 } = occurrence.field;
  return fix(label, occurrence.replace(dataField(tag, ind1, ind2, subfields)));
}

export function addSubfield(
  occurrence: Occurrence<DataField>,
  code: string,
  value: string,
  at = Infinity,
): Fix {
  return setSubfields(
    occurrence,
    labels.addSubfield({ code, value }),
    occurrence.field.subfields.toSpliced(at, 0, { code, value }),
  );
}

export function recodeSubfield(occurrence: Occurrence<DataField>, index: number, to: string): Fix {
  const { subfields } = occurrence.field;
  const recoded = subfields.map((old, at) => (at === index ? { code: to, value: old.value } : old));
  return setSubfields(occurrence, labels.recode({ from: subfields[index]?.code ?? '', to }), recoded);
}

/** Removes the whole field if this is its only subfield. */
export function removeSubfield(occurrence: Occurrence<DataField>, index: number): Fix {
  const { field } = occurrence;
  if (field.subfields.length === 1) return removeField(occurrence);
  return fix(
    labels.removeSubfield({ code: field.subfields[index]?.code ?? '' }),
    occurrence.replace(withoutSubfield(field, index)),
  );
}

export function insertField(review: Review, field: DataField): Fix {
  return fix(labels.addField({ field: formatField(field) }), {
    type: 'insertField',
    at: review.indexFor(field.tag),
    field,
  });
}

export function removeField({ field, index }: Occurrence): Fix {
  return fix(labels.removeField({ tag: field.tag }), { type: 'removeField', at: index });
}

/** Puts a field with another tag in place of this one, where that tag belongs. */
export function retag(occurrence: Occurrence, field: Field, label = labels.retag({ tag: field.tag })): Fix {
  const { index, review } = occurrence;
  const at = review.indexFor(field.tag);
  if (at === index || at === index + 1) return fix(label, occurrence.replace(field));
  const edits: Edit[] = [
    { type: 'insertField', at, field },
    { type: 'removeField', at: index },
  ];
  return fix(label, ...(at > index ? edits : edits.reverse()));
}
