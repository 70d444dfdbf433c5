import type { ReactElement } from 'react';
import type { Label } from '../../record/index.ts';
import { formatLocation } from '../../record/index.ts';
import type { Shortfall, StorageFault } from '../../workspace/index.ts';
import { IconButton } from '../controls/Icon.tsx';
import { SeverityIcon } from '../controls/Severity.tsx';
import { CLOSE } from '../names.ts';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';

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
      <button className="link" onClick={() => void workspace.showRecord(id, findings[0]?.location)}>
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
            {notice.offer && (
              <>
                {' '}
                <button className="link" onClick={notice.offer.take}>
                  {t(notice.offer.label)}
                </button>
              </>
            )}
            {!!notice.shortfalls?.length && (
              <ul>
                {notice.shortfalls.map((shortfall) => (
                  <ShortfallLine key={shortfall.id} {...shortfall} />
                ))}
              </ul>
            )}
          </div>
          <IconButton icon="close" label={t(CLOSE)} onClick={() => workspace.dismissNotice()} />
        </div>
      )}
    </>
  );
}
