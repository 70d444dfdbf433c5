import { LIMITS, readBatches } from '../../formats/index.ts';
import type { Message } from '../../record/index.ts';
import { headingOfAny } from '../heading-of.ts';
import { listOf } from './postings.ts';
import type { Segment } from './segment.ts';
import { SegmentWriter } from './segment.ts';
import type { Contents, SegmentEntry, Shelf } from './shelf.ts';
import { STANDING } from './shelf.ts';

/** Bounds the memory that indexing takes, and the time for which sorting holds up the thread. */
const RECORDS_IN_A_SEGMENT = 100_000;

export interface AuthorityInput {
  readonly name: string;
  readonly chunks: AsyncIterable<Uint8Array>;
}

/** What a file held. */
export interface AuthorityTally {
  name: string;
  headings: number;
  withdrawn: number;
  /** The first sign that the file is cut short, or that a record could not be read. */
  damage?: Message;
}

export interface LoadOptions {
  /** Called often; it may let other work in, or throw to end the load. */
  readonly pause?: () => Promise<void>;
  readonly recordsInASegment?: number;
}

/** Adds segments beside those in use, and works out the contents that will name them. */
export class Loading {
  readonly #shelf: Shelf;
  readonly #open: (name: string) => Segment;
  readonly #options: LoadOptions;
  readonly #segments: SegmentEntry[];
  #files: readonly string[];
  #writer: SegmentWriter;

  constructor(shelf: Shelf, earlier: Contents, open: (name: string) => Segment, options: LoadOptions) {
    this.#shelf = shelf;
    this.#open = open;
    this.#options = options;
    this.#segments = earlier.segments.map(({ name, standings }) => ({ name, standings: standings.slice() }));
    this.#files = earlier.files;
    this.#writer = new SegmentWriter(shelf);
  }

  async read({ name, chunks }: AuthorityInput): Promise<AuthorityTally> {
    const { pause, recordsInASegment = RECORDS_IN_A_SEGMENT } = this.#options;
    const tally: AuthorityTally = { name, headings: 0, withdrawn: 0 };
    for await (const batch of readBatches(chunks, { unpackedBytes: LIMITS.authorityFileBytes })) {
      for (const { record, findings } of batch) {
        const isCut = findings.some(({ rule }) => rule === 'record-cut-off');
        tally.damage ??= findings.find(
          ({ rule, severity }) => severity === 'error' || rule.endsWith('cut-off'),
        )?.message;
        // What is left of a heading must not pass for the heading.
        const heading = record && !isCut && (await headingOfAny(record));
        if (!heading) continue;
        tally[heading.replacedBy ? 'withdrawn' : 'headings'] += 1;
        await this.#writer.add(heading);
        if (this.#writer.size >= recordsInASegment) await this.#endSegment();
      }
      await pause?.();
    }
    if (tally.headings + tally.withdrawn > 0)
      this.#files = [...this.#files.filter((old) => old !== name), name];
    return tally;
  }

  async finish(): Promise<Contents> {
    if (this.#writer.size > 0) await this.#endSegment();
    await this.#options.pause?.();
    const inUse = ({ standings }: SegmentEntry): boolean =>
      standings.some((one) => one !== STANDING.superseded);
    return { files: this.#files, segments: this.#segments.filter(inUse) };
  }

  async #endSegment(): Promise<void> {
    for (const { name, standings } of this.#segments) {
      const numbers = await this.#open(name).numbers();
      if (!numbers) continue;
      for (const id of this.#writer.ids())
        for (const record of listOf(numbers, id)) standings[record] = STANDING.superseded;
      await this.#options.pause?.();
    }
    this.#segments.push(await this.#writer.finish());
    this.#writer = new SegmentWriter(this.#shelf);
  }
}
