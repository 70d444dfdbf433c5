import type { Message } from '../../record/index.ts';
import { defineMessages, faultMessage } from '../../record/index.ts';

const messages = defineMessages({
  fileMissing: {
    en: 'The file is no longer where it was. It was moved or removed, or its drive was disconnected.',
    cs: 'Soubor už není na svém místě. Byl přesunut nebo smazán, případně byl odpojen disk.',
  },
  fileUnreadable: {
    en: 'The file cannot be read. It may have changed since you chose it, or another program may be using it.',
    cs: 'Soubor nelze přečíst. Možná se po výběru změnil nebo jej používá jiný program.',
  },
  fileForbidden: {
    en: 'The browser has no permission for this file.',
    cs: 'Prohlížeč nemá k tomuto souboru oprávnění.',
  },
  fileLocked: {
    en: 'The file is read-only or locked.',
    cs: 'Soubor je jen pro čtení nebo je uzamčen.',
  },
  diskFull: { en: 'There is not enough room on the disk.', cs: 'Na disku není dost místa.' },
});

const CAUSES: Readonly<Record<string, () => Message>> = {
  NotFoundError: messages.fileMissing,
  NotReadableError: messages.fileUnreadable,
  NotAllowedError: messages.fileForbidden,
  NoModificationAllowedError: messages.fileLocked,
  QuotaExceededError: messages.diskFull,
};

/** Why a file on the user's disk could not be read or written. The browser's own words for it are English. */
export function diskFault(error: unknown): Message {
  const cause = error instanceof DOMException ? CAUSES[error.name] : undefined;
  return cause ? cause() : faultMessage(error);
}
