import { LIMITS } from '../../formats/index.ts';
import { defineMessages } from '../../record/index.ts';
import type { Session } from '../session.ts';
import { IS_TABLE } from '../worker/reading/is-table.ts';
import { addAndShow, ownFile } from './adding.ts';

const messages = defineMessages({
  pasteTooLarge: {
    en: 'The text is over the limit of 10 MB for a paste. Save it as a file and open that.',
    cs: 'Text překračuje limit 10 MB pro vložení. Uložte jej do souboru a ten otevřete.',
  },
});

/** Text that holds no record stays in `rejectedPaste`, with the reason. Resolves to whether it opened. */
export function openText(session: Session, text: string): Promise<boolean> {
  return session.inTurn(async () => {
    const blob = new Blob([text]);
    if (blob.size > LIMITS.pasteBytes) {
      session.tell('error', messages.pasteTooLarge());
      return false;
    }
    session.set({ notice: undefined });
    const target = ownFile(session);
    let reason = await addAndShow(session, { to: target.id, text: blob }, target);
    if (reason?.key === IS_TABLE.key)
      reason = await (await import('./tables.ts')).openTable(session, { bytes: blob, encoding: 'utf-8' }, '');
    session.set({ rejectedPaste: reason && { text, reason } });
    return !reason;
  });
}
