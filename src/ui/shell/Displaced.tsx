import type { ReactElement } from 'react';
import { GENERAL } from '../commands/general.ts';
import { t } from '../translate.ts';
import { getState } from '../workspace.ts';

/** What a tab shows once another has taken the workspace over. */
export function Displaced(): ReactElement {
  const { storageFault, current } = getState();
  return (
    <main className="displaced">
      <h1>{t({ en: 'Lístek is open in another tab', cs: 'Lístek je otevřen na jiné kartě' })}</h1>
      <p>
        {storageFault
          ? t({
              en: 'The browser could not save all the work of this tab. Export it before you go on.',
              cs: 'Prohlížeč nedokázal uložit všechnu práci z této karty. Než budete pokračovat, exportujte ji.',
            })
          : t({
              en: 'Your work has moved there, so that two tabs cannot overwrite each other.',
              cs: 'Vaše práce se přesunula tam, aby se dvě karty navzájem nepřepisovaly.',
            })}
      </p>
      <p className="buttons">
        {storageFault && current && <button onClick={GENERAL.export.run}>{t(GENERAL.export.label)}</button>}
        <button className="primary" onClick={() => location.reload()}>
          {t({ en: 'Continue here', cs: 'Pokračovat zde' })}
        </button>
      </p>
    </main>
  );
}
