import { LIMITS, Overflow, intactPart, membersOf } from '../../../formats/index.ts';
import type { Message } from '../../../record/index.ts';
import { InputError, defineMessages } from '../../../record/index.ts';
import { chunksOf } from './indexing.ts';
import type { Job } from '../jobs.ts';

const messages = defineMessages({
  tooMany: {
    en: 'The archive holds more files than the limit of {limit}. The command line reads any number.',
    cs: 'Archiv obsahuje více souborů, než dovoluje limit {limit}. Příkazový řádek jich přečte libovolný počet.',
  },
});

/** A file out of an archive: its bytes as far as they could be unpacked, and why they are not all. */
export interface Unpacked {
  readonly name: string | undefined;
  readonly bytes: Blob;
  readonly fault: Message | undefined;
}

const PART_BYTES = 1 << 23;
const MOST_FILES = 500;

/** One of two passes, each of which is half of the job. The first keeps nothing. */
async function pass(archive: Blob, job: Job, isKept: boolean): Promise<Unpacked[]> {
  let done = 0;
  const half: Job = { ...job, step: (share) => job.step((done = (share + Number(isKept)) / 2)) };
  const options = {
    unpackedBytes: LIMITS.browserFileBytes,
    packedBytes: archive.size,
    isUnchecked: !isKept,
    keepsDocuments: true,
  };
  const files: Unpacked[] = [];
  for await (const member of membersOf(
    chunksOf(() => archive, half),
    options,
  )) {
    if (files.length === MOST_FILES) throw new InputError(messages.tooMany({ limit: MOST_FILES }));
    const parts: Blob[] = [];
    const waiting: Uint8Array<ArrayBuffer>[] = [];
    let waitingBytes = 0;
    let fault: Message | undefined;
    try {
      for await (const chunk of intactPart(member, (damage) => (fault = damage))) {
        if (isKept) waiting.push(chunk as Uint8Array<ArrayBuffer>);
        if ((waitingBytes += chunk.length) < PART_BYTES) continue;
        parts.push(new Blob(waiting.splice(0)));
        waitingBytes = 0;
        await job.step(done);
      }
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof Overflow) throw error;
      fault = error.reason;
    }
    files.push({ name: member.name, bytes: new Blob([...parts, ...waiting]), fault });
  }
  return files;
}

/** The bytes are counted before any is kept, so that an archive past the limit takes no memory. */
export async function unpackFiles(archive: Blob, job: Job): Promise<Unpacked[]> {
  await pass(archive, job, false);
  return pass(archive, job, true);
}
