import type { MarcRecord, RecordState } from '../../record/index.ts';
import { book } from '../../record/records.test-data.ts';
import { mrcOf } from '../../record/samples.test-data.ts';
import { DELETED, newVersion, writeChange } from '../storage/change.ts';
import { recordId } from '../storage/file.ts';
import { pack } from '../storage/packing.ts';
import type { Drafted } from './changing/planner.ts';
import { RecordService } from './service.ts';

export const MRC = { format: 'mrc', dropSystemFields: false } as const;

/** The id of a record of the first file, by its number from 1. */
export function nth(number: number): number {
  return recordId(1, number - 1);
}

export function titled(...titles: string[]): MarcRecord[] {
  return titles.map((title) => book(`245 00 $a${title}`));
}

export function open(service: RecordService, id: number, bytes: Blob): Promise<boolean> {
  service.apply({ files: [{ id, kind: 'opened', name: `${id}.mrc`, since: id, bytes }] });
  return service.whenRead(id);
}

/** A service that is used again is emptied first; it has the specifications loaded, which saves time. */
export async function serviceOf(
  content: readonly MarcRecord[] | Blob,
  service = new RecordService(),
): Promise<RecordService> {
  service.apply({ closed: service.overview().files.map(({ id }) => id) });
  await open(service, 1, content instanceof Blob ? content : new Blob([mrcOf(content)]));
  await service.check();
  return service;
}

/** Edits or deletes a record, or makes it untouched again. */
export function put(
  service: RecordService,
  id: number,
  state: RecordState | typeof DELETED | undefined,
): void {
  const edited = typeof state === 'object' ? pack(state) : state;
  service.apply({ records: [writeChange(id, { version: newVersion(), edited })] });
}

/** Makes the last plan, as the page does. */
export function commit(service: RecordService): Drafted {
  const drafted = service.planned();
  service.apply(drafted.patch);
  return drafted;
}

/** Copies all records to a second file. */
export async function copyAll(service: RecordService): Promise<void> {
  const { patch } = (await service.add({ to: 2, copies: 'all' })) as Drafted;
  service.apply({ ...patch, files: [{ id: 2, kind: 'own', name: '', since: 2 }] });
}

export async function column(service: RecordService, name = 'title'): Promise<(string | undefined)[]> {
  return (await service.rows(0, Infinity, [name])).map(({ cells }) => cells[name]);
}
