import type { AuthorityIndex, AuthorityInput, AuthorityTally } from '../../authority/index.ts';
import type { Message } from '../../record/index.ts';
import { faultMessage } from '../../record/index.ts';
import { chunksOf } from './reading/indexing.ts';
import type { Jobs } from './jobs.ts';

export interface AuthorityFile {
  readonly name: string;
  readonly bytes: Blob;
}

/** What each file held, or which one ended the load and why. */
export type AuthorityLoad =
  { readonly tallies: readonly AuthorityTally[] } | { readonly name: string; readonly fault: Message };

/** Indexes the files as one job. Undefined when that was cancelled. */
export function indexAuthorities(
  index: AuthorityIndex,
  jobs: Jobs,
  files: readonly AuthorityFile[],
): Promise<AuthorityLoad | undefined> {
  const total = files.reduce((sum, { bytes }) => sum + bytes.size, 0);
  let [name, share] = ['', 0];
  return jobs
    .run('authorities', async (job) => {
      function* inputs(): Generator<AuthorityInput> {
        let before = 0;
        for (const file of files) {
          const { size } = file.bytes;
          const step = (part: number): Promise<void> => job.step((share = (before + part * size) / total));
          name = file.name;
          yield { name, chunks: chunksOf(() => file.bytes, { ...job, step }) };
          before += size;
        }
      }
      return { tallies: await index.loadFiles(inputs(), { pause: () => job.step(share) }) };
    })
    .catch((error: unknown) => ({ name, fault: faultMessage(error) }));
}
