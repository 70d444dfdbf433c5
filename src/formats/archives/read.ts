import type { Message } from '../../record/index.ts';
import { InputError, defineMessages } from '../../record/index.ts';
import type { ReadOptions, RecordEntry } from '../entry.ts';
import type { Input } from '../input.ts';
import { chunksOf, peek } from '../input.ts';
import { error as errorFinding } from '../report.ts';
import type { Member, UnpackOptions } from './member.ts';
import { Damage, Overflow, SIGNATURE_BYTES, packingOf } from './member.ts';

const messages = defineMessages({
  empty: { en: 'It holds no record.', cs: 'Neobsahuje žádný záznam.' },
});

type Batches = AsyncGenerator<RecordEntry[]>;
type ReadPlain = (input: Input, options: ReadOptions) => Batches;

/** The files in a gzip or zip archive. The code that unpacks is loaded at the first archive. */
export async function* membersOf(archive: Input, options: UnpackOptions): AsyncGenerator<Member> {
  const { unpack } = await import('./unpack.ts');
  yield* unpack(chunksOf(archive), options);
}

/** The bytes of a member up to any damage, which is then told. */
export async function* intactPart({ chunks }: Member, tell: (damage: Message) => void): Member['chunks'] {
  try {
    yield* chunks;
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    tell(error.reason);
  }
}

function lostEntry(reason: Message, member: string | undefined, last?: RecordEntry): RecordEntry {
  const { number = 0, format = 'line' } = last ?? {};
  const lost = {
    record: undefined,
    findings: [errorFinding('unreadable-record', reason)],
    bytes: new Uint8Array(0),
  };
  return { ...lost, number: number + 1, format, encoding: 'utf-8', verbatim: false, member };
}

/** Damage is listed after the records before it, as one that cannot be read. */
async function* readMember(member: Member, options: ReadOptions, read: ReadPlain): Batches {
  const { name } = member;
  let damage: Message | undefined;
  let last: RecordEntry | undefined;
  try {
    for await (const entries of read(
      intactPart(member, (reason) => (damage = reason)),
      options,
    )) {
      last = entries.at(-1) ?? last;
      yield name === undefined ? entries : entries.map((entry) => ({ ...entry, member: name }));
    }
  } catch (error) {
    if (!damage || !(error instanceof InputError)) throw error;
  }
  if (!last) throw new InputError(damage ?? messages.empty());
  if (damage) yield [lostEntry(damage, name, last)];
}

async function* readArchive(archive: Input, options: ReadOptions, read: ReadPlain): Batches {
  let hasMembers = false;
  for await (const member of membersOf(archive, {
    ...options,
    keepsDocuments: options.tables !== undefined,
  })) {
    const { name } = member;
    hasMembers ||= name !== undefined;
    let last: RecordEntry | undefined;
    try {
      for await (const entries of readMember(member, options, read)) {
        last = entries.at(-1);
        yield entries;
      }
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof Overflow || !hasMembers) throw error;
      if (options.onRefused) options.onRefused(error.reason, name);
      else yield [lostEntry(error.reason, name, last)];
    }
  }
}

/** Reads an input with `read`, or each file in it if it is an archive. */
export async function* readUnpacked(input: Input, options: ReadOptions, read: ReadPlain): Batches {
  if (typeof input === 'string') return yield* read(input, options);
  const stream = chunksOf(input);
  try {
    const { head, chunks } = await peek(stream, SIGNATURE_BYTES);
    yield* packingOf(head) ? readArchive(chunks, options, read) : read(chunks, options);
  } finally {
    await stream.return(undefined);
  }
}
