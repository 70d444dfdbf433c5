import type { Encoding } from '../../../formats/index.ts';
import type { Field, MarcRecord, Message } from '../../../record/index.ts';
import { InputError, defineMessages, faultMessage } from '../../../record/index.ts';
import { headOf } from '../../storage/change.ts';
import { indexInFile, isAdded } from '../../storage/file.ts';
import type { Rewrite } from '../../storage/transaction.ts';
import type { Collection } from '../collection.ts';
import { indexFile } from '../reading/indexing.ts';
import type { Job } from '../jobs.ts';
import { loadRecords } from '../reading/loading.ts';
import { OpenFile } from '../reading/open-file.ts';
import { editing } from './rewrites.ts';

const messages = defineMessages({
  nothingRead: {
    en: 'No record can be read from the file in that encoding.',
    cs: 'V tomto kódování nelze ze souboru přečíst žádný záznam.',
  },
  otherRecords: {
    en: 'In that encoding the file splits into other records than those that you edited.',
    cs: 'V tomto kódování se soubor dělí na jiné záznamy, než které jste upravili.',
  },
});

function valuesOf(field: Field | undefined): string[] {
  if (!field) return [];
  return field.kind === 'control' ? [field.value] : field.subfields.map(({ value }) => value);
}

/**
 * An edited record, with all that it has kept of its `old` original as that reads now. Values are matched whole,
 * and word by word where the cataloguer has changed them; what the cataloguer typed stays.
 */
function reread(edited: MarcRecord, old: MarcRecord, now: MarcRecord): MarcRecord {
  const [values, words] = [new Map<string, string>(), new Map<string, string>()];
  old.fields.forEach((field, at) => {
    const [before, after] = [valuesOf(field), valuesOf(now.fields[at])];
    if (now.fields[at]?.tag !== field.tag || before.length !== after.length) return;
    before.forEach((value, index) => {
      const read = after[index] ?? value;
      const [from, to] = [value.split(' '), read.split(' ')];
      values.set(value, read);
      if (from.length === to.length) from.forEach((word, place) => words.set(word, to[place] ?? word));
    });
  });
  // A word may have gained a closing mark or further letters since it was read.
  const misread = [...words].filter(([from, to]) => from !== to).sort(([a], [b]) => b.length - a.length);
  const rereadWord = (word: string): string => {
    const [from = '', to = ''] = misread.find(([start]) => word.startsWith(start)) ?? [];
    return words.get(word) ?? to + word.slice(from.length);
  };
  const rereadValue = (value: string): string =>
    values.get(value) ?? value.split(' ').map(rereadWord).join(' ');
  const fields = edited.fields.map((field): Field => {
    if (field.kind === 'control') return { ...field, value: rereadValue(field.value) };
    return { ...field, subfields: field.subfields.map((one) => ({ ...one, value: rereadValue(one.value) })) };
  });
  return { leader: edited.leader, fields };
}

/** The file's records in another encoding; only the first of them when `isWhole` is false. */
async function readIn(
  open: OpenFile,
  encoding: Encoding | undefined,
  isWhole: boolean,
  job: Job,
): Promise<OpenFile> {
  const trial = new OpenFile({ ...open.file, encoding });
  for await (const { spans } of indexFile(() => open.file.bytes ?? new Blob(), encoding, job)) {
    trial.append(spans);
    if (!isWhole) break;
  }
  const first = await loadRecords(trial.slots.slice(0, 200), new Map([[open.file.id, trial]]));
  if (![...first].some(({ state }) => state?.record.fields.length))
    throw new InputError(messages.nothingRead());
  return trial;
}

/** What reading a file in another encoding does to its edited records, or why that must not be done. */
export async function planRecoding(
  collection: Collection,
  open: OpenFile,
  encoding: Encoding | undefined,
  job: Job,
): Promise<Rewrite[] | Message> {
  await open.reading;
  const changed = [...open.changes.keys()].filter((id) => !isAdded(id)).sort((a, b) => a - b);
  let trial: OpenFile;
  try {
    trial = await readIn(open, encoding, changed.length > 0, job);
  } catch (error) {
    job.signal.throwIfAborted();
    return error instanceof InputError ? messages.nothingRead() : faultMessage(error);
  }
  const isSame = open.slots.every(({ span }, at) => span?.start === trial.slots[at]?.span?.start);
  if (changed.length > 0 && !(isSame && (open.fault || trial.slots.length === open.slots.length)))
    return messages.otherRecords();

  const rewrites: Rewrite[] = [];
  for await (const batch of collection.scan(
    changed.flatMap((id) => open.slot(id) ?? []),
    job,
  )) {
    const records = [...batch].filter(({ slot }) => slot.span);
    const slots = records.flatMap(({ slot }) => trial.slots[indexInFile(slot.id)] ?? []);
    const fresh = [...(await loadRecords(slots, new Map([[open.file.id, trial]])))];
    records.forEach((loaded, at) => {
      const [{ state, original }, now] = [loaded, fresh[at]?.original];
      if (!state || !original.state || !now?.state) return;
      const record = reread(state.record, original.state.record, now.state.record);
      // Another encoding is no change of the cataloguer's, so the record keeps its time, or stays without one.
      const { time = '' } = headOf(loaded.change);
      rewrites.push(editing(collection, { ...loaded, original: now }, { ...state, record }, time));
    });
  }
  return rewrites;
}
