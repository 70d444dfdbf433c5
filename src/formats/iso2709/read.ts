import type { Finding, MarcRecord, Message } from '../../record/index.ts';
import { InputError, defineMessages, detectFlavour, isUnimarc } from '../../record/index.ts';
import { byteText, decodeUtf8 } from '../bytes.ts';
import { CODING_POSITION, legacySets, unicodeLeader } from '../charsets/declaration.ts';
import type { ByteEncoding, Decode } from '../charsets/decoder.ts';
import { isCodePage, loadDecoder, unitsOf } from '../charsets/decoder.ts';
import type { Certainty, Guess } from '../charsets/guess.ts';
import { guessEncoding, isEvidentlyUtf8 } from '../charsets/guess.ts';
import { ESCAPE, REFERENCE } from '../charsets/marc8.ts';
import { conversionNotice, mislabelNotices, undecodableWarnings } from '../charsets/notices.ts';
import { EncodingSurvey } from '../charsets/survey.ts';
import type { RecordEntry } from '../entry.ts';
import { LIMITS, TOO_LARGE, TOO_MANY_FIELDS } from '../limits.ts';
import { mendRecord } from '../parsing/mend.ts';
import { excerpt, notice, unreadable } from '../report.ts';
import { recoverStructure } from './directory.ts';
import { parseRecovered, parseRegular } from './fields.ts';
import { FIELD_END, RECORD_END, isRegular, startsRecord } from './layout.ts';
import type { Frame } from './split.ts';
import { RecordSplitter } from './split.ts';
import { CodePageEntry, PlainEntry } from './plain-entries.ts';
import { hasCleanFrame, isPlain } from './plain.ts';

const messages = defineMessages({
  noIso2709: {
    en: 'No ISO 2709 record was found. A leader of 24 characters and a directory were expected at byte 0.',
    cs: 'Nebyl nalezen žádný záznam ISO 2709. Na bajtu 0 se očekávalo návěští o 24 znacích a adresář.',
  },
  noFields: {
    en: 'It is cut off before its first field, or its field terminators are gone.',
    cs: 'Je useknutý před svým prvním polem, nebo v něm chybějí znaky konce pole.',
  },
  noDirectory: {
    en: 'It has no leader and directory: “{text}”.',
    cs: 'Nemá návěští ani adresář: „{text}“.',
  },
  wrapped: {
    en: 'The record was broken into lines; the line breaks, which its lengths do not count, were removed.',
    cs: 'Záznam byl zalomen do řádků; konce řádků, se kterými jeho délky nepočítají, byly odstraněny.',
  },
  bytesSkipped: {
    en: 'Bytes that belong to no record were skipped before this one, from byte {offset}: “{text}”.',
    cs: 'Před tímto záznamem byly od bajtu {offset} přeskočeny bajty, které nepatří k žádnému záznamu: „{text}“.',
  },
});

type Parse = (decode: Decode, findings: Finding[]) => MarcRecord;

interface Reading {
  readonly parsed: MarcRecord;
  readonly mended: ReturnType<typeof mendRecord>;
  readonly findings: Finding[];
}

function readWith(decode: Decode, parse: Parse, repairs: readonly Finding[]): Reading {
  const findings = [...repairs];
  const parsed = parse(decode, findings);
  return { parsed, mended: mendRecord(parsed), findings };
}

/** The legacy encoding that the coding position of a MARC 21 leader names. */
function declaredBy(coding: string | undefined): ByteEncoding | undefined {
  return coding === ' ' ? 'marc-8' : undefined;
}

function declaredEncoding(record: MarcRecord): ByteEncoding | undefined {
  if (isUnimarc(detectFlavour(record)))
    return legacySets(record)?.sets.includes('03') ? 'iso-5426' : undefined;
  return declaredBy(record.leader[CODING_POSITION]);
}

function declaredIn({ bytes, kind }: Frame): ByteEncoding | undefined {
  if (kind !== 'regular' || !hasCleanFrame(bytes)) return undefined;
  return declaredEncoding(mendRecord(parseRegular(bytes, decodeUtf8, [])).record);
}

/** ASCII that may still be MARC-8: it has an escape, or a reference such as `&#x20AC;`. */
function mayBeMarc8(bytes: Uint8Array): boolean {
  const mayRefer = bytes.includes(0x23) || bytes.includes(0x7b);
  return bytes.includes(ESCAPE) || (mayRefer && REFERENCE.test(decodeUtf8(bytes)));
}

/** Reads ISO 2709. The encoding is found for each record, as files mix them. */
export class Iso2709Reader {
  private readonly splitter = new RecordSplitter();
  private readonly given: ByteEncoding | undefined;
  private previous: ByteEncoding | undefined;
  private readonly survey = new EncodingSurvey();
  /** Records that wait for the ones after them, to have their encoding weighed together. */
  private held: Frame[] = [];
  private count = 0;
  /** Bytes that are no record. They are reported on the next record, if one follows. */
  private stray: Frame | undefined;

  constructor(given: ByteEncoding | undefined) {
    this.given = given;
  }

  async read(chunk: Uint8Array, isLast: boolean): Promise<RecordEntry[]> {
    const entries: RecordEntry[] = [];
    const takesUtf8 = (this.given ?? 'utf-8') === 'utf-8';
    const frames = this.held.concat(this.splitter.split(chunk, isLast));
    this.held = [];
    for (const frame of frames) {
      if (frame.kind === 'regular' && takesUtf8 && !this.stray && isPlain(frame.bytes)) {
        entries.push(new PlainEntry(++this.count, frame));
      } else {
        if (!this.given && this.survey.isDue(frame)) {
          const ahead = frames.slice(frames.indexOf(frame));
          if (!isLast && !this.survey.isComplete(ahead)) {
            this.held = ahead;
            break;
          }
          await this.survey.weigh(ahead, { previous: this.previous, declared: declaredIn(frame) });
        }
        const entry = (await this.readPlainCodePage(frame)) ?? (await this.readFrame(frame));
        if (entry) entries.push(entry);
      }
    }
    if (isLast && this.count === 0) throw new InputError(messages.noIso2709());
    if (isLast && this.stray) entries.push(this.refuse(this.stray, this.noDirectory(this.stray)));
    return entries;
  }

  /** Reads a record without parsing it, if it is plain and in a code page, as the record before it was. */
  private async readPlainCodePage(frame: Frame): Promise<RecordEntry | undefined> {
    const { given, previous, survey } = this;
    const { bytes, kind } = frame;
    if (!previous || !isCodePage(previous) || kind !== 'regular' || this.stray) return undefined;
    const counts = survey.count(bytes);
    const decode = await loadDecoder(previous, bytes);
    if (counts.invalid === 0 || !isPlain(bytes, { codePage: unitsOf(decode) })) return undefined;
    const declared = declaredBy(String.fromCharCode(bytes[CODING_POSITION] ?? 0));
    const guess: Guess = given
      ? { encoding: given, certainty: 'known' }
      : await guessEncoding(bytes, { declared, previous, prevailing: survey.prevailing }, counts);
    return guess.encoding === previous ? new CodePageEntry(++this.count, frame, guess, decode) : undefined;
  }

  private noDirectory({ bytes }: Frame): Message {
    return messages.noDirectory({ text: excerpt(byteText(bytes.subarray(0, 200))) });
  }

  private refuse({ bytes, offset }: Frame, cause: Message): RecordEntry {
    const findings = [unreadable(cause, { offset })];
    const encoding = this.given ?? 'utf-8';
    return {
      number: ++this.count,
      record: undefined,
      findings,
      format: 'mrc',
      encoding,
      verbatim: false,
      bytes,
      offset,
    };
  }

  private async readFrame(frame: Frame): Promise<RecordEntry | undefined> {
    const { bytes, kind } = frame;
    if (kind === 'oversize') return this.refuse(frame, TOO_LARGE);
    if (kind === 'regular' && hasCleanFrame(bytes)) {
      return this.readRecord(frame, (decode, findings) => parseRegular(bytes, decode, findings), [], true);
    }
    if (bytes.reduce((count, byte) => count + Number(byte === FIELD_END), -1) > LIMITS.recordFields) {
      return this.refuse(frame, TOO_MANY_FIELDS);
    }
    const joined = bytes.filter((byte) => byte !== 0x0a && byte !== 0x0d);
    if (joined.length < bytes.length && isRegular(joined) && hasCleanFrame(joined)) {
      const parse: Parse = (decode, findings) => parseRegular(joined, decode, findings);
      return this.readRecord({ ...frame, bytes: joined }, parse, [
        notice('lines-joined', messages.wrapped()),
      ]);
    }
    const structure = recoverStructure(bytes);
    if (structure) {
      const parse: Parse = (decode, findings) => parseRecovered(bytes, structure, decode, findings);
      return this.readRecord(frame, parse, structure.findings);
    }
    if (startsRecord(bytes, 0) || /^\d{5}[a-z]{2}/.test(byteText(bytes.subarray(0, 7)))) {
      return this.refuse(frame, messages.noFields());
    }
    if (bytes.includes(FIELD_END)) return this.refuse(frame, this.noDirectory(frame));
    if (decodeUtf8(bytes).replace(String.fromCharCode(RECORD_END), '').trim() !== '') this.stray ??= frame;
    return undefined;
  }

  private async readRecord(
    frame: Frame,
    parse: Parse,
    repairs: readonly Finding[],
    isClean = false,
  ): Promise<RecordEntry> {
    const { bytes, offset } = frame;
    const { valid, invalid } = this.survey.count(bytes);
    const isAscii = valid + invalid === 0;
    const isPlainAscii = isAscii && !mayBeMarc8(bytes);
    let encoding = isPlainAscii ? 'utf-8' : this.given;
    let certainty: Certainty = 'known';
    if (!encoding && isEvidentlyUtf8(valid, invalid, this.previous)) encoding = 'utf-8';
    // What a record declares reads the same in every encoding, so the likeliest is tried, which is mostly right.
    const likeliest = encoding ?? this.previous ?? 'utf-8';
    let reading = readWith(
      likeliest === 'utf-8' ? decodeUtf8 : await loadDecoder(likeliest, bytes),
      parse,
      repairs,
    );
    if (!encoding) {
      const declared = declaredEncoding(reading.mended.record);
      const isDeclaredMarc8 = isAscii && declared === 'marc-8' && !bytes.includes(ESCAPE);
      const hints = { declared, previous: this.previous, prevailing: this.survey.prevailing };
      if (isDeclaredMarc8) encoding = 'marc-8';
      else ({ encoding, certainty } = await guessEncoding(bytes, hints, { valid, invalid }));
    }
    if (!isAscii) this.previous = encoding;

    if (encoding !== likeliest) reading = readWith(await loadDecoder(encoding, bytes), parse, repairs);
    const { findings, parsed, mended } = reading;
    const isUtf8 = encoding === 'utf-8';
    const leader = isUtf8 && isAscii ? mended.record.leader : unicodeLeader(mended.record);
    const record = leader === mended.record.leader ? mended.record : { ...mended.record, leader };
    const isIntact = findings.length === 0 && bytes.indexOf(RECORD_END) === bytes.length - 1;
    const verbatim = isUtf8 && invalid === 0 && record === parsed && isIntact;

    findings.push(...mended.findings);
    if (!isUtf8) findings.push(conversionNotice(encoding, certainty));
    else if (!isAscii) findings.push(...mislabelNotices(mended.record, leader));
    if (!isUtf8 || invalid > 0) findings.push(...undecodableWarnings(record, encoding));
    if (this.stray) {
      const text = excerpt(byteText(this.stray.bytes.subarray(0, 200)));
      findings.unshift(notice('bytes-skipped', messages.bytesSkipped({ offset: this.stray.offset, text })));
      this.stray = undefined;
    }
    const entry: RecordEntry = {
      number: ++this.count,
      record,
      findings,
      format: 'mrc',
      encoding,
      verbatim,
      bytes,
      offset,
    };
    // Its one finding is then the notice of its encoding. MARC-8 is left out, as its tables depend on the record.
    const isSound = isClean && isIntact && mended.record === parsed && findings.length === 1;
    return isSound && !isUtf8 && encoding !== 'marc-8' ? { ...entry, isSoundLegacy: true } : entry;
  }
}
