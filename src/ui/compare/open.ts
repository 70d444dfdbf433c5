import type { MarcRecord } from '../../record/index.ts';
import { openDialog, setScreen } from '../screen.ts';

/** Opens the record on the screen beside `other`, to take from it. `source` is the caption of `other`. */
export function openComparison(other: { record: MarcRecord; source: string }): void {
  setScreen({ compared: other });
  openDialog('compare');
}
