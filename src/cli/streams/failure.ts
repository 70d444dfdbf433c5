import type { Label, Message } from '../../record/index.ts';
import { InputError, defineMessages, formatMessage } from '../../record/index.ts';

const messages = defineMessages({
  inFile: { en: '{file}: {cause}', cs: '{file}: {cause}' },
  read: { en: 'Cannot read {file}: {cause}.', cs: 'Nelze číst {file}: {cause}.' },
  write: { en: 'Cannot write to {file}: {cause}.', cs: 'Nelze zapisovat do {file}: {cause}.' },
});

const DENIED = { en: 'permission is denied', cs: 'chybí oprávnění' };
const ABSENT = { en: 'there is no such file or folder', cs: 'takový soubor nebo složka neexistuje' };

const CAUSES: Readonly<Record<string, Label>> = {
  EACCES: DENIED,
  EPERM: DENIED,
  ENOENT: ABSENT,
  ENOTDIR: ABSENT,
  EISDIR: { en: 'it is a folder', cs: 'je to složka' },
  ENOSPC: { en: 'the disk is full', cs: 'disk je plný' },
  EDQUOT: { en: 'the disk quota is used up', cs: 'disková kvóta je vyčerpána' },
  EFBIG: { en: 'the file would be larger than allowed', cs: 'soubor by přesáhl povolenou velikost' },
  EROFS: { en: 'the disk is read-only', cs: 'disk je jen pro čtení' },
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** A failure of the system, told by the file's name and the cause in plain words. */
export function fileFailure(action: 'read' | 'write', file: string | Label, error: unknown): InputError {
  const cause = CAUSES[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
  return new InputError(messages[action]({ file, cause }));
}

export function inFile(file: string, reason: Message): Message {
  const cause = { cs: formatMessage(reason, 'cs'), en: formatMessage(reason, 'en') };
  return messages.inFile({ file, cause });
}

/** The reader of standard output has seen enough, as `head` does. */
export class PipeClosed extends Error {}
