import type { ReactElement } from 'react';
import type { Label } from '../../record/index.ts';
import { formatLocation } from '../../record/index.ts';
import { showRecord } from '../../workspace/current.ts';
import type { StorageFault } from '../../workspace/storage.ts';
import { setState, useWorkspace } from '../../workspace/store.ts';
import type { Shortfall } from '../../workspace/worker/output.ts';
import { IconButton } from '../controls/Icon.tsx';
import { SeverityIcon } from '../controls/Severity.tsx';
import { CLOSE } from '../names.ts';
import { t } from '../translate.ts';

const STORAGE_FAULTS: Readonly<Record<StorageFault, Label>> = {
  full: {
    en: 'The browser’s storage is full, so your work is not being saved. Export it before you close this tab.',
    cs: 'Úložiště prohlížeče je plné, práce se proto neukládá. Před zavřením karty ji exportujte.',
  },
  unavailable: {
    en: 'The browser’s storage is unavailable, so your work is not being saved. Export it before you close this tab.',
    cs: 'Úložiště prohlížeče není dostupné, práce se proto neukládá. Před zavřením karty ji exportujte.',
  },
};

function ShortfallLine({ id, number, title, written, findings }: Shortfall): ReactElement {
  return (
    <li>
      <button className="link" onClick={() => void showRecord(id, findings[0]?.location)}>
        {t({ en: 'Record {number}', cs: 'Záznam {number}' }, { number })} {title.slice(0, 60)}
      </button>{' '}
      {t(
        written
          ? { en: 'was written, but:', cs: 'byl zapsán, ale:' }
          : { en: 'was not written:', cs: 'nebyl zapsán:' },
      )}{' '}
      {findings
        .slice(0, 3)
        .map(({ location, message }) => `${formatLocation(location)} ${t(message)}`)
        .join(' ')}
    </li>
  );
}

/** What must not be missed. Good news goes to the status bar. */
export function Notices(): ReactElement {
  const notice = useWorkspace((state) => state.notice);
  const fault = useWorkspace((state) => state.storageFault);
  return (
    <>
      {fault && (
        <div className="banner error" role="alert">
          <SeverityIcon severity="error" />
          <div>{t(STORAGE_FAULTS[fault])}</div>
        </div>
      )}
      {notice && notice.severity !== 'notice' && (
        <div className={`banner ${notice.severity}`} role="alert">
          <SeverityIcon severity={notice.severity} />
          <div>
            {notice.messages.map((message) => t(message)).join(' ')}
            {!!notice.shortfalls?.length && (
              <ul>
                {notice.shortfalls.map((shortfall) => (
                  <ShortfallLine key={shortfall.id} {...shortfall} />
                ))}
              </ul>
            )}
          </div>
          <IconButton icon="close" label={t(CLOSE)} onClick={() => setState({ notice: undefined })} />
        </div>
      )}
    </>
  );
}
