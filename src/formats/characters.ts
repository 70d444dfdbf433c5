import type { Field, Finding, Fix, Location, MarcRecord } from '../record/index.ts';
import { LEADER_TAG, defineMessages, formatLocation, withSubfieldValue, unitAt } from '../record/index.ts';
import { isPrintable } from './bytes.ts';
import { error } from './report.ts';

const messages = defineMessages({
  unwritableCharacter: {
    en: '{place} holds the character {character}, which {format} cannot hold. Remove it, or export as MARC-in-JSON.',
    cs: '{place} obsahuje znak {character}, který nelze zapsat do {format}. Odstraňte jej, nebo exportujte do MARC-in-JSON.',
  },
  removeCharacter: { en: 'Remove the character', cs: 'Odstranit znak' },
});

/** With the `u` flag, the surrogate range matches only a half that has lost its pair. */
const TARGETS = {
  mrc: { name: 'ISO 2709 (.mrc)', forbidden: /[\x1d-\x1f\ud800-\udfff]/u },
  xml: { name: 'MARCXML', forbidden: /[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]/u },
};

const EXTRAORDINARY = /[\0-\x1f\ud800-\uffff]/;

function isOrdinary(text: string): boolean {
  // A pattern is quicker for a value, but calling it costs more than looking at a code or an indicator.
  if (text.length !== 1) return !EXTRAORDINARY.test(text);
  const unit = unitAt(text, 0);
  return unit >= 0x20 && unit < 0xd800;
}

function isOrdinaryField(field: Field): boolean {
  if (!isPrintable(field.tag, 3)) return false;
  if (field.kind === 'control') return isOrdinary(field.value);
  for (const { code, value } of field.subfields) if (!isOrdinary(code) || !isOrdinary(value)) return false;
  return isOrdinary(field.ind1) && isOrdinary(field.ind2);
}

/** An error for each place with a character that would break the format, or be changed by it. */
export function checkCharacters({ leader, fields }: MarcRecord, format: keyof typeof TARGETS): Finding[] {
  const { name, forbidden } = TARGETS[format];
  const findings: Finding[] = [];
  const check = (text: string, location: Location, withValue?: (value: string) => Field): void => {
    const found = forbidden.exec(text)?.[0];
    if (found === undefined) return;
    const character = `U+${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
    const message = messages.unwritableCharacter({
      place: formatLocation(location),
      character,
      format: name,
    });
    const field = withValue?.(text.split(forbidden).join(''));
    const at = location.field ?? 0;
    const fixes: Fix[] = field
      ? [{ label: messages.removeCharacter(), safe: false, edits: [{ type: 'replaceField', at, field }] }]
      : [];
    findings.push(error('unwritable-character', message, location, fixes));
  };
  check(leader, { tag: LEADER_TAG });
  fields.forEach((field, at) => {
    if (isOrdinaryField(field)) return;
    const place = { tag: field.tag, field: at };
    check(field.tag, place);
    if (field.kind === 'control') return check(field.value, place, (value) => ({ ...field, value }));
    check(field.ind1, { ...place, indicator: 1 });
    check(field.ind2, { ...place, indicator: 2 });
    field.subfields.forEach(({ code, value }, subfield) => {
      check(code, { ...place, subfield, code });
      check(value, { ...place, subfield, code }, (clean) => withSubfieldValue(field, subfield, clean));
    });
  });
  return findings;
}
