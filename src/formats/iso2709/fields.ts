import type { Field, Finding, MarcRecord, Subfield } from '../../record/index.ts';
import {
  LEADER_LENGTH,
  controlField,
  dataField,
  defineMessages,
  isControlTag,
  isSystemTag,
} from '../../record/index.ts';
import { decodeUtf8 } from '../bytes.ts';
import { unicodeLeader } from '../charsets/declaration.ts';
import type { Decode } from '../charsets/decoder.ts';
import { notice, warning } from '../report.ts';
import type { Structure } from './directory.ts';
import { recoverStructure } from './directory.ts';
import { DELIMITER, ENTRY_LENGTH, baseAddress, isRegular, tagAt } from './layout.ts';

const messages = defineMessages({
  noIndicators: {
    en: 'Field {tag} had no indicators; it got blank ones.',
    cs: 'Pole {tag} nemělo indikátory; byly doplněny prázdné.',
  },
  oneIndicator: {
    en: 'Field {tag} had only one indicator, “{indicator}”. It was taken as the first; check that it is not the second.',
    cs: 'Pole {tag} mělo jen jeden indikátor, „{indicator}“. Byl načten jako první; ověřte, zda nemá být druhý.',
  },
  surplusBlanks: {
    en: 'Field {tag} had surplus blanks after its indicators; they were removed.',
    cs: 'Pole {tag} mělo za indikátory nadbytečné mezery; byly odstraněny.',
  },
  noCode: {
    en: 'Field {tag} began with text outside any subfield; it was put in $a.',
    cs: 'Pole {tag} začínalo textem mimo podpole; text byl vložen do $a.',
  },
  bareDelimiter: {
    en: 'Field {tag} had a subfield delimiter with no code and no text; it was removed.',
    cs: 'Pole {tag} obsahovalo oddělovač podpole bez kódu i textu; byl odstraněn.',
  },
});

/** Reads a data field that is not two indicators followed by subfields. */
function repairField(tag: string, text: string, field: number, findings: Finding[]): Field {
  const location = { tag, field };
  const [head = '', ...parts] = text.split('\x1f');
  const subfields = parts.flatMap((part): Subfield[] => {
    const [code] = part;
    return code === undefined ? [] : [{ code, value: part.slice(code.length) }];
  });
  if (subfields.length < parts.length) {
    findings.push(notice('bare-delimiter', messages.bareDelimiter({ tag }), location));
  }
  const indicators = head.length <= 2 || /^[\d #|\\^_-]{2}/.test(head) ? head.slice(0, 2) : '';
  const loose = head.slice(indicators.length);
  if (indicators.length === 0) {
    findings.push(notice('indicators-missing', messages.noIndicators({ tag }), location));
  } else if (indicators.length === 1) {
    findings.push(
      warning('indicators-missing', messages.oneIndicator({ tag, indicator: indicators }), location),
    );
  }
  if (/[^ #\\^]/.test(loose)) {
    subfields.unshift({ code: 'a', value: loose });
    findings.push(warning('text-outside-subfield', messages.noCode({ tag }), location));
  } else if (loose !== '') {
    findings.push(notice('text-outside-subfield', messages.surplusBlanks({ tag }), location));
  }
  return dataField(tag, indicators[0] ?? ' ', indicators[1] ?? ' ', subfields);
}

/** The subfields from the delimiter at `at`; undefined if one of them has no plain code. */
function subfieldsIn(text: string, at: number, end: number): Subfield[] | undefined {
  const subfields: Subfield[] = [];
  while (at < end) {
    let next = text.indexOf('\x1f', at + 1);
    if (next < 0 || next > end) next = end;
    if (next === at + 1 || text.charCodeAt(at + 1) >= 0xd800) return undefined;
    subfields.push({ code: text.charAt(at + 1), value: text.slice(at + 2, next) });
    at = next;
  }
  return subfields;
}

/** ISO 2709 does not mark control fields: they are 00X and system fields, unless these have subfields. */
function parseField(
  tag: string,
  text: string,
  start: number,
  end: number,
  at: number,
  findings: Finding[],
): Field {
  if (end - start > 2 && text.charCodeAt(start + 2) === DELIMITER) {
    const hasIndicators = text.charCodeAt(start) !== DELIMITER && text.charCodeAt(start + 1) !== DELIMITER;
    const subfields = hasIndicators && subfieldsIn(text, start + 2, end);
    if (subfields) return dataField(tag, text.charAt(start), text.charAt(start + 1), subfields);
  }
  const value = text.slice(start, end);
  if (isControlTag(tag) || (isSystemTag(tag) && !value.includes('\x1f'))) return controlField(tag, value);
  return repairField(tag, value, at, findings);
}

/** A record that `isRegular`, with no terminator inside a field. Decoding it in one call is what makes this fast. */
export function parseRegular(bytes: Uint8Array, decode: Decode, findings: Finding[]): MarcRecord {
  const base = baseAddress(bytes);
  const text = decode(bytes);
  const fields: Field[] = [];
  let start = base;
  for (let entry = LEADER_LENGTH; entry < base - 1; entry += ENTRY_LENGTH) {
    const end = text.indexOf('\x1e', start);
    fields.push(parseField(tagAt(bytes, entry), text, start, end, fields.length, findings));
    start = end + 1;
  }
  return { leader: text.slice(0, LEADER_LENGTH), fields };
}

export function parseRecovered(
  bytes: Uint8Array,
  structure: Structure,
  decode: Decode,
  findings: Finding[],
): MarcRecord {
  const fields = structure.fields.map(({ tag, start, end }, at) => {
    const text = decode(bytes.subarray(start, end));
    return parseField(tag, text, 0, text.length, at, findings);
  });
  return { leader: decode(bytes.subarray(0, structure.leaderEnd)), fields };
}

/** Reads again the bytes of an entry that `isSoundLegacy`. */
export function parseLegacy(bytes: Uint8Array, decode: Decode): MarcRecord {
  const record = parseRegular(bytes, decode, []);
  return { leader: unicodeLeader(record), fields: record.fields };
}

/** Reads again the bytes of an entry that was `verbatim`. */
export function parseVerbatim(bytes: Uint8Array): MarcRecord {
  if (isRegular(bytes)) return parseRegular(bytes, decodeUtf8, []);
  const structure = recoverStructure(bytes);
  if (!structure) throw new Error('These are not the bytes of a verbatim record.');
  return parseRecovered(bytes, structure, decodeUtf8, []);
}
