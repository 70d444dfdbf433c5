import places from '../../../../../fieldspecs/rules/places.json';
import type { DataField, Fix, Subfield } from '../../../../record/index.ts';
import { defineMessages } from '../../../../record/index.ts';
import type { Occurrence, Rule } from '../../../authoring/index.ts';
import { atPlaces, isData, isLocal, safe, setSubfields } from '../../../authoring/index.ts';
import { movesFiling } from '../../../text/index.ts';

const messages = defineMessages({
  edge: {
    en: '{tag} ${code} starts or ends with a blank. Remove it.',
    cs: 'Podpole {tag} ${code} začíná nebo končí mezerou. Odstraňte ji.',
  },
  double: {
    en: '{tag} ${code} has several blanks in a row. Keep one.',
    cs: 'V podpoli {tag} ${code} je několik mezer za sebou. Ponechte jednu.',
  },
  remove: { en: 'Remove the stray blanks of this field', cs: 'Odstranit nadbytečné mezery v tomto poli' },
});

/** ISBD leaves blanks for data not yet known: after an open date, and in place of the number of volumes. */
const ROOM = /(?<=\d-) {2,}(?![\d ])|(?<=\d) {2,}>/;
const ROOM_FOR_NUMBER = /^ {2,}(?=\p{Ll})/u;
/** A Library of Congress number pads its prefix with blanks, wherever it is quoted. */
const PADDED_NUMBER = /(?:\b[a-z] {2}|(?:\(DLC\)|LCCN:?)[a-z ]{2,4})\d{8}/;
const isExtent = atPlaces(places.extent);

function hasStrayBlank(value: string): boolean {
  return /^ | $| {2}/.test(value);
}

function tidied(occurrence: Occurrence, { code, value }: Subfield): string {
  if (!hasStrayBlank(value) || value.trim() === '' || occurrence.keepsBlanks(code)) return value;
  const kind = occurrence.kindOf(code);
  if (kind === 'unknown' || PADDED_NUMBER.test(value)) return value;
  // A value that starts with a date may belong to an embedded coded field, whose blanks are significant.
  if (occurrence.definition?.subfields?.get('1')?.embeds && /^\d{8}/.test(value)) return value;
  // Blanks inside an address, a number or a code are part of it.
  if (kind !== 'prose') return value.trim();
  if (!value.includes('  '))
    return value.slice(value.startsWith(' ') ? 1 : 0, value.endsWith(' ') ? -1 : undefined);
  if (ROOM.test(value) || (ROOM_FOR_NUMBER.test(value) && isExtent(occurrence.place(code)))) return value;
  return value.replace(/ +/g, ' ').replace(/^ | $/g, '');
}

function tidying(occurrence: Occurrence<DataField>): Fix {
  const { field } = occurrence;
  const subfields = field.subfields.map((old) => ({ code: old.code, value: tidied(occurrence, old) }));
  // Some systems keep padded codes under a national tag.
  const sure = !field.tag.startsWith('9') && !movesFiling(occurrence, { ...field, subfields });
  return safe(setSubfields(occurrence, messages.remove(), subfields), sure);
}

export const rule: Rule = {
  id: 'stray-space',
  severity: 'notice',
  title: { en: 'Stray blanks', cs: 'Nadbytečné mezery' },
  description: {
    en: 'A subfield starts or ends with a blank, or has two in a row. A field is reported once. Coded values, control numbers, local fields and the room left for an open date or a number of volumes are left alone.',
    cs: 'Podpole začíná nebo končí mezerou, nebo obsahuje dvě mezery za sebou. Každé pole se hlásí jednou. Kódované údaje, kontrolní čísla, lokální pole a místo vynechané pro otevřené datum či počet svazků se nehlásí.',
  },
  each: 'field',
  where: (place) => !isLocal(place),
  containing: 'irregular spacing',
  check(occurrence) {
    if (!isData(occurrence)) return;
    const { tag, subfields } = occurrence.field;
    const subfield = subfields.findIndex((part) => tidied(occurrence, part) !== part.value);
    if (subfield < 0) return;
    const { code, value } = subfields[subfield] as Subfield;
    const message = value.startsWith(' ') || value.endsWith(' ') ? messages.edge : messages.double;
    occurrence.report(message({ tag, code }), { subfield, fixes: () => [tidying(occurrence)] });
  },
};
