import type { HeadingSource } from '../../../authority/index.ts';
import { HeadingCache } from '../../../authority/index.ts';
import type { CheckSettings } from '../../../inspect/index.ts';
import { Inspector } from '../../../inspect/index.ts';
import type { Parcel } from './parcel.ts';
import { fromParcel } from './parcel.ts';
import type { PackedVerdicts } from './record-verdict.ts';
import { packVerdicts, verdictsOf } from './record-verdict.ts';

/** All that a further worker does: it checks the records that it is sent, and asks its sender for authorities. */
export class BlockChecker {
  #inspector: Inspector | undefined;

  configure(settings: CheckSettings, headings: HeadingSource | undefined): void {
    this.#inspector = new Inspector(settings, headings && new HeadingCache(headings));
  }

  async check(records: Parcel): Promise<PackedVerdicts> {
    if (!this.#inspector) throw new Error('The settings must come first.');
    return packVerdicts(await verdictsOf(fromParcel(records), this.#inspector));
  }
}
