// The library. All that is exported here is a promise to its users; the folders behind it are free to change.
import type { Encoding, Format } from './formats/index.ts';
import * as formats from './formats/index.ts';
import type { Flavour, Language, MarcRecord, Severity } from './record/index.ts';
import * as core from './record/index.ts';
import type { Specification } from './spec/index.ts';
import { loadSpecification, profileNamed } from './spec/index.ts';

export type { Encoding, Format } from './formats/index.ts';
export type {
  ControlField,
  DataField,
  Field,
  Flavour,
  Language,
  MarcRecord,
  Severity,
  Subfield,
} from './record/index.ts';

export type Profile = 'nkcr' | 'skcr' | 'plain';

/** A fault in a record, or a repair made to it. */
export interface Finding {
  /** Stable, unlike the message. */
  readonly rule: string;
  readonly severity: Severity;
  /** `LDR` for the leader, and empty for the record as a whole. */
  readonly tag: string;
  /** Index into the record's fields; absent for the leader and for a field that is missing. */
  readonly field?: number;
  readonly indicator?: 1 | 2;
  /** The subfield's code. */
  readonly subfield?: string;
  /** `07`, or `07-10`. */
  readonly position?: string;
  readonly message: string;
}

export interface MessageOptions {
  /** The language of messages; `en` unless given. */
  readonly language?: Language;
}

function published(findings: readonly core.Finding[], { language = 'en' }: MessageOptions): Finding[] {
  return findings.map((finding) => {
    const { record, id, message, ...row } = core.reportRow(finding, 0, '', language);
    const parts = Object.entries({ ...row, field: finding.location.field, message });
    return Object.fromEntries(parts.filter(([, value]) => value !== undefined)) as unknown as Finding;
  });
}

/** Types do not reach callers in plain JavaScript, whose slips would otherwise fail far from their cause. */
function checkOptions(options: object): void {
  const flavour = [...core.FLAVOURS, 'marc21-other'];
  const known = { format: formats.FORMATS, encoding: formats.ENCODINGS, language: core.LANGUAGES, flavour };
  if (typeof options !== 'object') throw new TypeError("Options are an object, such as { format: 'xml' }.");
  for (const [name, choices] of Object.entries<readonly unknown[]>(known)) {
    const value: unknown = Reflect.get(options, name);
    if (value === undefined || choices.includes(value)) continue;
    throw new RangeError(`Unknown ${name} "${String(value)}": use ${choices.join(', ')}.`);
  }
}

function checkRecord(record: MarcRecord): void {
  if (typeof record?.leader === 'string' && Array.isArray(record.fields)) return;
  throw new TypeError('Expected a record, { leader, fields }. An entry from readRecords has it in `record`.');
}

/** Text, bytes, a File or Blob, or chunks of bytes such as a stream. A string is the content, never a path. */
export type Source =
  | string
  | Uint8Array
  | ArrayBuffer
  | Blob
  | Iterable<Uint8Array>
  | AsyncIterable<Uint8Array>
  | ReadableStream<Uint8Array>;

/** Format and encoding are detected from the content unless given. */
export interface ReadOptions extends MessageOptions {
  readonly format?: Format;
  readonly encoding?: Encoding;
}

export interface Entry {
  /** The record's place in the source, from 1. */
  readonly number: number;
  /** Undefined when nothing could be recovered; `findings` then says where and why. */
  readonly record: MarcRecord | undefined;
  /** The repairs made while reading. */
  readonly findings: readonly Finding[];
}

/** Not every browser can iterate over a ReadableStream. */
async function* chunksOfStream(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel();
  }
}

async function* checkedChunks(
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    if (!ArrayBuffer.isView(chunk))
      throw new TypeError('Expected chunks of bytes: open the stream without an encoding.');
    yield new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  }
}

function readable(source: Source): formats.Input {
  if (typeof source === 'string') return source;
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (source instanceof Blob) return chunksOfStream(source.stream());
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  return checkedChunks('getReader' in source ? chunksOfStream(source) : source);
}

/** Reads a source of any size, in flat memory. Throws only when it holds no record at all or passes a limit. */
export async function* readRecords(source: Source, options: ReadOptions = {}): AsyncGenerator<Entry, void> {
  checkOptions(options);
  try {
    for await (const batch of formats.readBatches(readable(source), options)) {
      for (const { number, record, findings } of batch)
        yield { number, record, findings: published(findings, options) };
    }
  } catch (error) {
    if (error instanceof core.InputError)
      error.message = core.formatMessage(error.reason, options.language ?? 'en');
    throw error;
  }
}

export interface RecordOptions extends MessageOptions {
  /** `nkcr`, Czech practice, unless given. */
  readonly profile?: Profile;
  /** Detected from the record unless given. */
  readonly flavour?: Flavour;
}

export interface ConvertOptions extends RecordOptions {
  /** Ids of conversion rules whose fix is applied to the result instead of being reported. */
  readonly accept?: readonly string[];
}

export interface Conversion {
  readonly record: MarcRecord;
  /** Placed in the source record. They name all that did not reach a MARC 21 field of its own. */
  readonly findings: readonly Finding[];
}

let conversion: typeof import('./convert/index.ts') | undefined;

/** Converts UNIMARC to MARC 21. A record that is MARC 21 already comes back as it is. */
export async function convert(record: MarcRecord, options: ConvertOptions = {}): Promise<Conversion> {
  checkRecord(record);
  checkOptions(options);
  const profile = profileNamed(options.profile).name;
  const flavour = options.flavour ?? core.detectFlavour(record);
  if (!core.isUnimarc(flavour)) return { record, findings: [] };
  const { loadConverter, fateFindings } = (conversion ??= await import('./convert/index.ts'));
  const result = (await loadConverter(flavour))(record, { profile, accept: options.accept });
  return {
    record: result.record,
    findings: published([...result.findings, ...fateFindings(result)], options),
  };
}

export interface ValidateOptions extends RecordOptions {
  /** Ids of rules to switch off. */
  readonly disable?: readonly string[];
  /** A library's own Avram overlay, parsed from JSON. It is read once, so pass the same object each time. */
  readonly overlay?: object;
}

const NO_OVERLAY = {};
const specifications = new WeakMap<object, Map<string, Promise<Specification>>>();
let validation: typeof import('./validate/index.ts') | undefined;

async function load(flavour: Flavour, { profile, overlay }: ValidateOptions): Promise<Specification> {
  const overlays = overlay && [(await import('./spec/overlay.ts')).parseOverlay(JSON.stringify(overlay))];
  return loadSpecification(flavour, { profile, overlays });
}

function specificationFor(flavour: Flavour, options: ValidateOptions): Promise<Specification> {
  const { overlay = NO_OVERLAY, profile } = options;
  const loaded = specifications.get(overlay) ?? new Map<string, Promise<Specification>>();
  const key = `${flavour} ${profile}`;
  let specification = loaded.get(key);
  if (!specification) {
    specification = load(flavour, options);
    specifications.set(overlay, loaded.set(key, specification));
    // A fetch that failed may succeed later.
    specification.catch(() => loaded.delete(key));
  }
  return specification;
}

/** What is wrong with a record under its own format's rules, and what keeps it out of ISO 2709. */
export async function validate(record: MarcRecord, options: ValidateOptions = {}): Promise<Finding[]> {
  checkRecord(record);
  checkOptions(options);
  const specification = await specificationFor(options.flavour ?? core.detectFlavour(record), options);
  const { validateRecord } = (validation ??= await import('./validate/index.ts'));
  const obstacles = formats.checkWritable(record, 'mrc').filter(({ severity }) => severity !== 'notice');
  const findings = [...validateRecord(record, specification), ...obstacles];
  return published(
    findings.filter(({ rule }) => !options.disable?.includes(rule)),
    options,
  );
}

export interface WriteOptions extends MessageOptions {
  /** `mrc`, which is ISO 2709, unless given. */
  readonly format?: Format;
  /** Leaves out FMT, SYS, CAT and their like. */
  readonly dropSystemFields?: boolean;
  /**
   * Called for each record that was left out or that writing changed; `number` counts from 1.
   * Without it, a record that the format cannot hold ends the output with an error.
   */
  readonly onFindings?: (result: { number: number; written: boolean; findings: readonly Finding[] }) => void;
}

/** UTF-8, made as it is asked for. Use it once: iterate over its chunks, or take it whole. */
export interface Output extends AsyncIterable<Uint8Array> {
  bytes(): Promise<Uint8Array>;
  text(): Promise<string>;
}

/** A record, or what `readRecords` or `convert` gave. */
export type Writable = MarcRecord | { readonly record: MarcRecord | undefined };

const RECORDS_IN_A_CHUNK = 64;

async function* outputChunks(
  items: Iterable<Writable> | AsyncIterable<Writable>,
  options: WriteOptions,
): AsyncGenerator<Uint8Array> {
  const writer = formats.createWriter(options.format ?? 'mrc', options);
  let number = 0;
  for await (const item of items) {
    const record = 'record' in item ? item.record : item;
    if (record) checkRecord(record);
    const result = writer.write({ record });
    const findings = published(result.findings, options);
    number++;
    if (findings.length > 0) options.onFindings?.({ number, written: result.written, findings });
    if (!result.written && !options.onFindings) {
      throw new Error(`Record ${number}: ${findings.map(({ message }) => message).join(' ')}`);
    }
    if (number % RECORDS_IN_A_CHUNK === 0) yield writer.flush();
  }
  yield writer.finish();
}

/** Writes records as one file, in flat memory when the output is iterated over. */
export function writeRecords(
  records: Iterable<Writable> | AsyncIterable<Writable>,
  options: WriteOptions = {},
): Output {
  checkOptions(options);
  let isUsed = false;
  function chunks(): AsyncGenerator<Uint8Array> {
    if (isUsed) throw new TypeError('The output of writeRecords can be used only once.');
    isUsed = true;
    return outputChunks(records, options);
  }
  async function whole(): Promise<Blob> {
    const parts: Uint8Array<ArrayBuffer>[] = [];
    for await (const chunk of chunks()) parts.push(chunk as Uint8Array<ArrayBuffer>);
    return new Blob(parts);
  }
  return {
    [Symbol.asyncIterator]: chunks,
    bytes: async () => new Uint8Array(await (await whole()).arrayBuffer()),
    text: async () => (await whole()).text(),
  };
}
