import { HeadingCache, PackedAuthorities } from '../../authority/index.ts';
import type { RecordEntry } from '../../formats/index.ts';
import { LIMITS, readBatches } from '../../formats/index.ts';
import { InputError, defineMessages } from '../../record/index.ts';
import type { Input } from '../streams/index.ts';
import { findInputs, inFile } from '../streams/index.ts';
import type { Run } from './run.ts';

const messages = defineMessages({
  none: { en: 'The file holds no authority record.', cs: 'Soubor neobsahuje žádný autoritní záznam.' },
  unreadable: {
    en: 'Authority records that could not be read: {#count}. Headings are checked without them.',
    cs: 'Nepodařilo se načíst {#count} {count|autoritní záznam|autoritní záznamy|autoritních záznamů}. Záhlaví se kontrolují podle ostatních.',
  },
});

async function* batchesOf(input: Input, { terminal }: Run): AsyncGenerator<readonly RecordEntry[]> {
  let [records, count] = [0, 0];
  for await (const batch of readBatches(input.chunks(), { unpackedBytes: LIMITS.authorityFileBytes })) {
    yield batch;
    records += batch.length;
    count += batch.filter(({ record }) => !record).length;
    terminal.progress(records, input.size ? input.bytesRead / input.size : undefined);
  }
  if (count > 0) terminal.complain(inFile(input.name, messages.unreadable({ count })));
}

/** The records of `--authorities`, if it was given. */
export async function readAuthorityFiles(run: Run): Promise<HeadingCache | undefined> {
  const names = run.options.authorities;
  if (!names) return undefined;
  const authorities = new PackedAuthorities();
  // Together with the inputs, so that standard input cannot be named for both.
  const files = findInputs([...run.inputs.map(({ name }) => name), ...names]).slice(run.inputs.length);
  for (const file of files) {
    try {
      if ((await authorities.load(batchesOf(file, run))) === 0) throw new InputError(messages.none());
    } catch (error) {
      throw error instanceof InputError ? new InputError(inFile(file.name, error.reason)) : error;
    } finally {
      run.terminal.clear();
    }
  }
  return new HeadingCache(authorities);
}
