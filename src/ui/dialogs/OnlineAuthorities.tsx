import type { ReactElement } from 'react';
import { useEffect, useState } from 'react';
import type { CatalogueName } from '../../record/index.ts';
import { listCatalogues } from '../search/server.ts';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';
import { Labelled } from './parts.tsx';

/** Off until the user chooses a catalogue, since what is typed into a heading is then sent there. */
export function OnlineAuthorities(): ReactElement {
  const chosen = useWorkspace((state) => state.settings.authorityCatalogue);
  const [catalogues, setCatalogues] = useState<readonly CatalogueName[]>([]);
  useEffect(() => {
    void listCatalogues().then((all = []) => setCatalogues(all.filter(({ kind }) => kind === 'authority')));
  }, []);
  return (
    <div className="stack">
      <Labelled
        label={{ en: 'Also suggest headings online, from', cs: 'Nabízet záhlaví také online, z katalogu' }}
      >
        <select
          value={chosen ?? ''}
          onChange={({ target }) =>
            void workspace.updateSettings({ authorityCatalogue: target.value || undefined })
          }
        >
          <option value="">{t({ en: 'None', cs: 'Žádný' })}</option>
          {chosen && !catalogues.some(({ id }) => id === chosen) && <option>{chosen}</option>}
          {catalogues.map(({ id, name }) => (
            <option key={id} value={id}>
              {t(name)}
            </option>
          ))}
        </select>
      </Labelled>
      <p className="hint">
        {t({
          en: 'The text that you type into a heading is then sent to that catalogue. It needs “listek serve”.',
          cs: 'Text, který píšete do záhlaví, se pak odesílá do tohoto katalogu. Vyžaduje „listek serve“.',
        })}
      </p>
    </div>
  );
}
