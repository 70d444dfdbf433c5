import type { Edit, Finding, Location, MarcRecord } from '../../record/index.ts';
import {
  LEADER_LENGTH,
  applyEdits,
  defineMessages,
  detectFlavour,
  isUnimarc,
  overwrite,
  withSubfieldValue,
} from '../../record/index.ts';
import declarations from '../../../fieldspecs/charsets/declarations.json';
import { NO_FINDINGS, notice } from '../report.ts';

const messages = defineMessages({
  unicodeDeclared: {
    en: 'The output is in UTF-8, so the character sets in 100 $a were changed from “{sets}” to 50 (Unicode).',
    cs: 'Výstup je v UTF-8, a proto byly znakové sady v poli 100 $a změněny z „{sets}“ na 50 (Unicode).',
  },
});

const { marc21, unimarc } = declarations;

export const CODING_POSITION = marc21.position;
export const UNICODE_CODING = marc21.unicode;

export function isAscii({ fields }: MarcRecord): boolean {
  return !someValue(fields, /[^\0-\x7f]/);
}

function someValue(fields: MarcRecord['fields'], pattern: RegExp): boolean {
  return fields.some((field) =>
    field.kind === 'control'
      ? pattern.test(field.value)
      : field.subfields.some(({ value }) => pattern.test(value)),
  );
}

export interface CharacterSets {
  /** The two-digit codes, such as `0103`. */
  readonly sets: string;
  readonly location: Location;
  /** Replaces them with the code of Unicode. */
  readonly edit: Edit;
}

/** The character sets that a UNIMARC record names in 100 $a, unless it names Unicode or none. */
export function legacySets(record: MarcRecord): CharacterSets | undefined {
  const at = record.fields.findIndex(({ tag }) => tag === unimarc.tag);
  const field = at < 0 ? undefined : record.fields[at];
  if (field?.kind !== 'data') return undefined;
  const subfield = field.subfields.findIndex(({ code }) => code === unimarc.code);
  const value = field.subfields[subfield]?.value ?? '';
  // Detecting the flavour is slow, so it is skipped when 100 $a has no digits, as with a name in MARC 21.
  const flavour = /\d\d/.test(value) ? detectFlavour(record) : undefined;
  if (!flavour || !isUnimarc(flavour)) return undefined;
  const start = unimarc.positions[flavour];
  const present = value.slice(start, start + unimarc.unicode.length);
  if (!/^[01]\d[\d |]*$/.test(present) || present.startsWith('50', 2)) return undefined;
  const declared = overwrite(value, start, unimarc.unicode.slice(0, present.length));
  return {
    sets: present.trim(),
    location: { tag: field.tag, field: at, subfield, code: unimarc.code, start, end: start + 3 },
    edit: { type: 'replaceField', at, field: withSubfieldValue(field, subfield, declared) },
  };
}

/** The leader with the code for Unicode. UNIMARC has no such position. */
export function unicodeLeader(record: MarcRecord): string {
  const { leader } = record;
  if (leader[CODING_POSITION] === UNICODE_CODING || leader.length !== LEADER_LENGTH) return leader;
  return isUnimarc(detectFlavour(record)) ? leader : overwrite(leader, CODING_POSITION, UNICODE_CODING);
}

/**
 * The record with its character set declared as Unicode, for writing. A UNIMARC record that is all ASCII is
 * left alone, because whatever set it declares is correct.
 */
export function declareUnicode(record: MarcRecord): { record: MarcRecord; findings: readonly Finding[] } {
  const leader = unicodeLeader(record);
  if (leader !== record.leader) return { record: { leader, fields: record.fields }, findings: NO_FINDINGS };
  const legacy = legacySets(record);
  if (!legacy || isAscii(record)) return { record, findings: NO_FINDINGS };
  const message = messages.unicodeDeclared({ sets: legacy.sets });
  return {
    record: applyEdits(record, [legacy.edit]),
    findings: [notice('unicode-declared', message, legacy.location)],
  };
}
