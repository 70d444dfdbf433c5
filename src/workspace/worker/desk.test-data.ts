import type { MarcRecord } from '../../record/index.ts';
import { book } from '../../record/records.test-data.ts';
import { mrcOf } from '../../record/samples.test-data.ts';
import { recordId } from '../source.ts';
import { Desk } from './desk.ts';

export const MRC = { format: 'mrc', dropSystemFields: false } as const;

/** The id of a record of the first source, by its number from 1. */
export function nth(number: number): number {
  return recordId(1, number - 1);
}

export function titled(...titles: string[]): MarcRecord[] {
  return titles.map((title) => book(`245 00 $a${title}`));
}

/** A desk that is used again is emptied first; it has the specifications loaded, which saves time. */
export async function deskOf(content: readonly MarcRecord[] | Blob, desk = new Desk()): Promise<Desk> {
  for (const { id } of desk.overview().sources) desk.close(id);
  const blob = content instanceof Blob ? content : new Blob([mrcOf(content)]);
  await desk.open({ id: 1, kind: 'file', name: 'a.mrc', blob });
  await desk.check();
  return desk;
}

export async function column(desk: Desk, name = 'title'): Promise<(string | undefined)[]> {
  return (await desk.rows(0, Infinity, [name])).map(({ cells }) => cells[name]);
}
