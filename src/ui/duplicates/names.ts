import type { Label } from '../../record/index.ts';
import type { Row } from '../../workspace/index.ts';
import { fileLabel, fileOf } from '../../workspace/index.ts';
import { t } from '../translate.ts';
import { getState } from '../workspace.ts';

export const UNDO_MERGE: Label = { en: 'Undo the last merge', cs: 'Vrátit poslední sloučení' };

/** Tells a record from its duplicates: by its file, its number there, and its identifier. */
export function captionOf({ id, number, cells }: Row): string {
  const { files } = getState();
  const file = files.length > 1 ? files.find((one) => one.id === fileOf(id)) : undefined;
  const place = t({ en: 'record {number}', cs: 'záznam {number}' }, { number });
  return `${file ? `${t(fileLabel(file, files))}, ` : ''}${place}${cells.identifier ? ` (${cells.identifier})` : ''}`;
}
