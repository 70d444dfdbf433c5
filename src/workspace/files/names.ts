import type { Label } from '../../record/index.ts';
import type { WorkFile } from '../storage/file.ts';

/** A file's name as the list shows it. Own files that the user has not named are numbered. */
export function fileLabel(file: WorkFile, files: readonly WorkFile[]): Label {
  if (file.name) return { en: file.name, cs: file.name };
  const place = files.filter(({ name }) => !name).findIndex(({ id }) => id === file.id);
  const number = place > 0 ? ` ${place + 1}` : '';
  return { en: `New records${number}`, cs: `Nové záznamy${number}` };
}

/** The name of a download without its extension. That of an opened file differs, so as not to be taken for it. */
export function downloadName(file: WorkFile | undefined): string {
  const stem = file?.name
    .replace(/\.(mrc|marc|iso|xml|mrk|seq|txt|json|dat)$/i, '')
    .replace(/[\p{Cc}\p{Cf}<>:"/\\|?*]/gu, '_')
    .replace(/^[. ]+|[. ]+$/g, '')
    .slice(0, 120);
  if (!file || !stem) return 'listek';
  return file.kind === 'opened' ? `${stem}-listek` : stem;
}
