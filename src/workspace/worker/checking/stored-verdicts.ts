import type { CheckSettings } from '../../../inspect/index.ts';
import { fingerprint } from '../../../record/index.ts';
import { VerdictShelf } from '../../storage/verdict-shelf.ts';
import type { OpenFile } from '../reading/open-file.ts';
import { NOT_CHECKED_RULE } from './problems.ts';
import type { PackedVerdicts, RecordVerdict } from './record-verdict.ts';
import { packVerdicts, unpackVerdicts } from './record-verdict.ts';

/** All that a verdict depends on, beside its file and its record's change. */
export interface Conditions {
  readonly build: string;
  readonly settings: CheckSettings;
  /** The `edition` of the authority index. */
  readonly authorities: string;
}

/** The verdicts of one block of a file. */
export interface StoredBlock {
  readonly verdicts: readonly RecordVerdict[];
  /** Does nothing if the conditions have changed since the block was fetched. */
  replace(verdicts: readonly RecordVerdict[]): void;
}

/** Keeps verdicts for the next visit, and gives back only those that were reached under the same conditions. */
export class StoredVerdicts {
  #shelf: VerdictShelf<PackedVerdicts> | undefined;
  #opened: Promise<unknown> | undefined;
  #conditions = 0;

  /** `settled` resolves when the conditions of this visit are known. */
  open(workspace: string, settled: Promise<unknown>): void {
    this.#shelf = new VerdictShelf(workspace);
    this.#opened = settled;
  }

  async whenOpen(): Promise<void> {
    await this.#opened;
  }

  setConditions(conditions: Conditions): void {
    // The rules that find a year to lie in the future know nothing else of the date.
    this.#conditions = fingerprint(JSON.stringify([conditions, new Date().getFullYear()]));
  }

  async block(open: OpenFile, block: number): Promise<StoredBlock> {
    const conditions = this.#conditionsOf(open);
    const packed = conditions ? await this.#shelf?.get(block, conditions) : undefined;
    return {
      verdicts: packed ? unpackVerdicts(packed) : [],
      replace: (verdicts): void => {
        if (!conditions || conditions !== this.#conditionsOf(open)) return;
        // What kept a record from being checked may be gone next time.
        const lasting = verdicts.filter(({ findings }) =>
          findings.every(({ rule }) => rule !== NOT_CHECKED_RULE),
        );
        void this.#shelf?.put(block, conditions, packVerdicts(lasting));
      },
    };
  }

  keepOnly(files: readonly OpenFile[]): void {
    void this.#shelf?.keepOnly(files.map(({ file }) => file.id));
  }

  async giveUp(): Promise<void> {
    await this.#shelf?.giveUp();
  }

  /** Undefined for a file that cannot be had in full, as its verdicts then depend on how far reading came. */
  #conditionsOf({ file, fault }: OpenFile): string | undefined {
    return fault ? undefined : [this.#conditions, file.since, file.bytes?.size, file.encoding].join();
  }
}
