import coded from '../../../fieldspecs/reading/coded.json';
import type {
  DataField,
  Field,
  Finding,
  Flavour,
  Location,
  MarcRecord,
  Message,
} from '../../record/index.ts';
import {
  LEADER_LENGTH,
  LEADER_TAG,
  controlField,
  dataField,
  defaultLeader,
  defineMessages,
  detectFlavour,
  isAuthority,
  isSystemTag,
  isUnimarc,
  showBlanks,
  isCodedTag,
} from '../../record/index.ts';

interface MendOptions {
  /**
   * The signs that the format itself writes for a blank, such as `^-` in Aleph. Reading these is not reported
   * as a repair.
   */
  readonly blanks?: string;
}

const messages = defineMessages({
  blankSigns: {
    en: 'The sign {signs} was read as a blank in {places}.',
    cs: 'Znak {signs} byl načten jako mezera: {places}.',
  },
  fieldPadded: {
    en: 'Field {tag} had lost its trailing blanks; it was padded from {length} to {full} characters.',
    cs: 'V poli {tag} chyběly koncové mezery; bylo doplněno {z:length} {length} na {full} znaků.',
  },
  leaderSupplied: {
    en: 'The record had no leader, so it got a default one. Check the type of record and the level.',
    cs: 'Záznam neměl návěští, a proto dostal výchozí. Zkontrolujte typ záznamu a bibliografickou úroveň.',
  },
  leaderMended: {
    en: 'The leader “{leader}” did not have 24 characters; its parts were put back in their positions.',
    cs: 'Návěští „{leader}“ nemělo 24 znaků; jeho části byly vráceny na své pozice.',
  },
  leaderCompleted: {
    en: 'The leader “{leader}” was cut short; the rest was taken from the default leader.',
    cs: 'Návěští „{leader}“ bylo neúplné; zbytek byl doplněn z výchozího návěští.',
  },
});

const SIGN = /[-^#\\\u00a0]/;
const SIGNS = /[-^#\\\u00a0]/g;
const INDICATOR_SIGNS = '-^#\\_\u00a0';
const UNIMARC_CODED = new Map(Object.entries(coded.unimarcSubfields));
const EMBEDDING = new RegExp(coded.unimarcEmbedding);
const DATES = new Map(Object.entries(coded.dates));
const HYPHEN_CODES = coded.hyphenCodes.map((code) => ({ ...code, test: new RegExp(code.value) }));
const PADDING = coded.padding.map((rule) => ({ ...rule, test: new RegExp(rule.whole) }));

/** Replaces with `x` each hyphen that is a real code or an unknown digit, so that it is not read as a blank. */
function maskHyphens(tag: string, value: string, recordType: string): string {
  const mask = (text: string, start: number, end: number): string =>
    text.slice(0, start) + text.slice(start, end + 1).replaceAll('-', 'x') + text.slice(end + 1);
  let masked = value;
  for (const code of HYPHEN_CODES) {
    const applies = code.tag === tag && (code.types === undefined || code.types.includes(recordType));
    if (applies && code.test.test(value)) masked = mask(masked, code.start, code.end);
  }
  let dated = masked;
  for (const start of DATES.get(tag) ?? []) {
    if (/^\d+-+$/.test(value.slice(start, start + 4))) dated = mask(dated, start, start + 3);
  }
  // If the value writes all its other blanks as hyphens, the hyphens in `19--` are blanks too.
  return /[ ^#\\\u00a0]/.test(value) || !dated.includes('-') ? dated : masked;
}

/** Restores blanks that a web page collapsed: pads at the first blank, or at the end if there is none. */
function widen(part: string, length: number): string {
  return part.replace(/ |$/, (blank) => blank + ' '.repeat(Math.max(0, length - part.length)));
}

/** A leader whose blanks were trimmed or collapsed, rebuilt around the constant `22` and the entry map. */
function rebuildLeader(text: string, fields: readonly Field[]): string | undefined {
  const parts = /^(\d{5})? *([a-z]{2}.{0,3}?)22(\d{5}| {5})?( ?.{0,3}?)(45.{0,2})$/.exec(text);
  if (!parts) return undefined;
  const [, length = '     ', kind = '', base, levels = '', entryMap = ''] = parts;
  const start = `${length}${widen(kind, 5)}22${base ?? '     '}`;
  const end = entryMap.padEnd(4);
  const codes = levels.trim();
  if (base !== undefined && /^(\S|...$)/.test(levels)) return start + widen(levels, 3) + end;
  // Leader/17 is mostly blank or a digit, so a lone cataloguing form belongs at Leader/18.
  const authority = isAuthority(detectFlavour({ leader: `${start}   ${end}`, fields }));
  const isForm = !authority && /^[acinu][abcr]?$/.test(codes);
  return start + (isForm ? ` ${codes}` : codes).padEnd(3) + end;
}

/** Gathers the repairs of one record. */
class Mender {
  readonly findings: Finding[] = [];
  leader: string;
  private readonly record: MarcRecord;
  private readonly ownSigns: string;
  private knownFlavour?: Flavour;
  private signs?: { first: Location; seen: Set<string>; tags: Set<string> };

  constructor(record: MarcRecord, ownSigns: string) {
    this.record = record;
    this.ownSigns = ownSigns;
    this.leader = record.leader;
  }

  private get flavour(): Flavour {
    return (this.knownFlavour ??= detectFlavour({ leader: this.leader, fields: this.record.fields }));
  }

  private notice(rule: string, location: Location, message: Message): void {
    this.findings.push({ rule, severity: 'notice', location, message, fixes: [] });
  }

  private blankFor(sign: string, location: Location): string {
    if (this.ownSigns.includes(sign)) return ' ';
    this.signs ??= { first: location, seen: new Set(), tags: new Set() };
    this.signs.seen.add(sign === '\u00a0' ? 'U+00A0' : sign);
    this.signs.tags.add(location.tag);
    return ' ';
  }

  private blanks(value: string, location: Location): string {
    const masked = value.includes('-') ? maskHyphens(location.tag, value, this.leader[6] ?? ' ') : value;
    return value.replace(SIGNS, (sign, at: number) =>
      masked[at] === sign ? this.blankFor(sign, location) : sign,
    );
  }

  mendLeader(): void {
    const location = { tag: LEADER_TAG };
    if (SIGN.test(this.leader)) this.leader = this.blanks(this.leader, location);
    if (this.leader.length === LEADER_LENGTH) return;
    const { fields } = this.record;
    const text = this.leader.trim();
    const leader = showBlanks(text);
    const fallback = defaultLeader(detectFlavour({ leader: text, fields }));
    const whole = [text.padEnd(LEADER_LENGTH), text.padStart(LEADER_LENGTH)].find(
      (candidate) => candidate.length === LEADER_LENGTH && /^[\d ]{5}[a-z]{2}...22.{8}45/.test(candidate),
    );
    const rebuilt = whole ?? (text.length === LEADER_LENGTH ? text : rebuildLeader(text, fields));
    const start = /^[a-z]/.test(text) ? `00000${text}` : text;
    if (text === '') {
      this.leader = fallback;
      this.notice('leader-supplied', location, messages.leaderSupplied());
    } else if (rebuilt !== undefined) {
      this.leader = rebuilt;
      this.notice('leader-mended', location, messages.leaderMended({ leader }));
    } else if (start.length <= LEADER_LENGTH) {
      this.leader = start + fallback.slice(start.length);
      this.notice('leader-mended', location, messages.leaderCompleted({ leader }));
    }
  }

  mendField(field: Field, at: number): Field {
    if (field.kind === 'data') return this.mendSubfields(this.mendIndicators(field, at), at);
    const { tag } = field;
    if (!isCodedTag(tag)) return field;
    let value = SIGN.test(field.value) ? this.blanks(field.value, { tag, field: at }) : field.value;
    for (const rule of PADDING) {
      if (rule.tag !== tag || value.length >= rule.length) continue;
      if (!rule.test.test(value.padEnd(rule.length)) || this.flavour === 'marc21-other') continue;
      const message = messages.fieldPadded({ tag, length: value.length, full: rule.length });
      this.notice('field-padded', { tag, field: at }, message);
      value = value.padEnd(rule.length);
    }
    return value === field.value ? field : controlField(tag, value);
  }

  private mendIndicators(field: DataField, at: number): DataField {
    const { tag, ind1, ind2 } = field;
    // Aleph's item fields (`Z30-1`) have a real hyphen.
    const isSign = (sign: string): boolean =>
      sign !== ' ' &&
      sign.length === 1 &&
      INDICATOR_SIGNS.includes(sign) &&
      !(sign === '-' && isSystemTag(tag));
    if (!isSign(ind1) && !isSign(ind2)) return field;
    const read = (sign: string, indicator: 1 | 2): string =>
      isSign(sign) ? this.blankFor(sign, { tag, field: at, indicator }) : sign;
    return dataField(tag, read(ind1, 1), read(ind2, 2), field.subfields);
  }

  private mendSubfields(field: DataField, at: number): DataField {
    const { tag } = field;
    const codes = tag[0] === '1' ? UNIMARC_CODED.get(tag) : undefined;
    if (codes === undefined && field.subfields.at(0)?.code !== '1') return field;
    let { subfields } = field;
    field.subfields.forEach(({ code, value }, subfield) => {
      if (!SIGN.test(value)) return;
      const isCoded = codes?.includes(code)
        ? /^[-^#\\\u00a0 |\da-z]+$/.test(value) || /^\d{8}/.test(value)
        : code === '1' && EMBEDDING.test(tag) && /^(?!00)\d{3}..$/.test(value);
      if (!isCoded || !isUnimarc(this.flavour)) return;
      const mended = this.blanks(value, { tag, field: at, subfield, code });
      if (mended !== value) subfields = subfields.with(subfield, { code, value: mended });
    });
    return subfields === field.subfields ? field : dataField(tag, field.ind1, field.ind2, subfields);
  }

  /** One notice for the whole record, as a system that writes signs for blanks does so everywhere. */
  reportSigns(): void {
    if (!this.signs) return;
    const { first, seen, tags } = this.signs;
    const message = messages.blankSigns({ signs: [...seen].join(' '), places: [...tags].join(', ') });
    this.notice('blank-signs', first, message);
  }
}

/**
 * The repairs that every reader makes: signs for blanks, a damaged or missing (empty) leader, an 006 or 008
 * that lost its trailing blanks. A record that needs none comes back as the same object.
 */
export function mendRecord(
  record: MarcRecord,
  options: MendOptions = {},
): { record: MarcRecord; findings: Finding[] } {
  const mender = new Mender(record, options.blanks ?? '');
  mender.mendLeader();
  let fields: Field[] | undefined;
  record.fields.forEach((field, at) => {
    const mended = mender.mendField(field, at);
    if (mended !== field) (fields ??= [...record.fields])[at] = mended;
  });
  mender.reportSigns();
  const { leader, findings } = mender;
  if (!fields && leader === record.leader) return { record, findings };
  return { record: { leader, fields: fields ?? record.fields }, findings };
}
