import type { Changes } from '../storage/change.ts';
import type { Write } from '../storage/database.ts';
import type { Focus, Patch, Transaction, UndoStep } from '../storage/transaction.ts';

const MOST_STEPS = 200;
const TYPING_PAUSE_MILLISECONDS = 1500;
/** A patch with more bytes than this is kept out of the page's memory. */
const IN_MEMORY_BYTES = 1 << 19;

function kept(patch: Patch): UndoStep['inverse'] {
  const bytes = patch.records?.reduce((sum, { length }) => sum + length, 0) ?? 0;
  if (bytes <= IN_MEMORY_BYTES) return patch;
  return { ...patch, records: patch.records?.map((list) => new Blob([list as Uint8Array<ArrayBuffer>])) };
}

export function isInMemory(patch: UndoStep['inverse']): patch is Patch {
  return !patch.records?.some((list) => list instanceof Blob);
}

export async function inMemory(patch: UndoStep['inverse']): Promise<Patch> {
  const read = async (list: Changes | Blob): Promise<Changes> =>
    list instanceof Blob ? new Uint8Array(await list.arrayBuffer()) : list;
  return { ...patch, records: await Promise.all((patch.records ?? []).map(read)) };
}

/** The steps that can be undone and redone. Each method that changes them returns the writes that store that. */
export class History {
  /** In order: those that are done, then those that are undone. */
  #steps: UndoStep[] = [];
  #typing: { readonly place: string; readonly time: number } | undefined;

  restore(steps: readonly UndoStep[]): void {
    this.#steps = [...steps];
  }

  /** The step that undo would take back, or that redo would make again. */
  next(direction: 'undo' | 'redo'): UndoStep | undefined {
    return direction === 'undo'
      ? this.#steps.findLast(({ undone }) => !undone)
      : this.#steps.find(({ undone }) => undone);
  }

  /** `here` is where the user is. */
  note(transaction: Transaction, here: Focus): Write[] {
    const { patch, inverse, files = [], before = here, after = here, typing, travel } = transaction;
    if (travel) return this.#travel(travel, inverse);
    if (!inverse) return (patch.closed ?? []).flatMap((file) => this.forget(file));
    const [place, time] = [typing === undefined ? undefined : `${here.id} ${typing}`, Date.now()];
    const isRun =
      this.#typing !== undefined &&
      this.#typing.place === place &&
      time - this.#typing.time < TYPING_PAUSE_MILLISECONDS;
    this.#typing = place === undefined ? undefined : { place, time };
    const last = this.#steps.at(-1);
    if (isRun && last) return [];

    const number = (last?.number ?? 0) + 1;
    const done = this.#steps.filter(({ undone }) => !undone).slice(1 - MOST_STEPS);
    const step = { number, undone: false, inverse: kept(inverse), files, before, after };
    return [
      ...this.#keepOnly(done),
      this.#put(typing === undefined ? { ...step, patch: kept(patch) } : step),
    ];
  }

  /**
   * Drops the steps of a file that is closed or renumbered. A step that also touched another file, such as a
   * move, cannot be taken back by halves, and the steps beyond it cannot be reached without it.
   */
  forget(file: number): Write[] {
    this.#typing = undefined;
    const isShared = ({ files }: UndoStep): boolean => files.includes(file) && files.length > 1;
    const done = this.#steps.filter(({ undone }) => !undone);
    const undone = this.#steps.slice(done.length);
    const end = undone.findIndex(isShared);
    const reachable = [
      ...done.slice(done.findLastIndex(isShared) + 1),
      ...(end < 0 ? undone : undone.slice(0, end)),
    ];
    return this.#keepOnly(reachable.filter(({ files }) => !files.includes(file)));
  }

  /** `redone` is the patch of a step that had none. */
  #travel(direction: 'undo' | 'redo', redone: Patch | undefined): Write[] {
    this.#typing = undefined;
    const step = this.next(direction);
    return step
      ? [this.#put({ ...step, patch: redone ? kept(redone) : step.patch, undone: direction === 'undo' })]
      : [];
  }

  #put(step: UndoStep): Write {
    const at = this.#steps.findLastIndex(({ number }) => number === step.number);
    this.#steps[at < 0 ? this.#steps.length : at] = step;
    return { store: 'history', key: step.number, value: step };
  }

  #keepOnly(steps: UndoStep[]): Write[] {
    const wanted = new Set(steps);
    const dropped = this.#steps.filter((step) => !wanted.has(step));
    this.#steps = steps;
    return dropped.map(({ number }) => ({ store: 'history', key: number }));
  }
}
